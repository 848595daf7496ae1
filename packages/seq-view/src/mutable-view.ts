import { wrongType } from "@sundries/protocol/internal-sync";
import { notViewable } from "./storage/custom.js";
import { kindOf } from "./storage/kinds.js";
import type { ItemIn } from "./types/item-in.js";
import type { MutableView, WritableSequence } from "./types/mutable-views.js";
import type { CopyOf } from "./view.js";
import { StridedView } from "./views/strided-view.js";
import { toWritingView } from "./writing/writing-view.js";

/**
 * Like `view`, with `set`, `fill` and `assign` that write through. Takes an array, a typed array, an
 * array-like, a `Deque`, or a sequence that has `set(index, item)`.
 *
 * @example
 * const numbers = [1, 2, 3, 4];
 * mutableView(numbers).assign(view(numbers).reversed());
 * numbers; // => [4, 3, 2, 1]
 * mutableView(numbers).slice("::2").fill(0);
 * numbers; // => [0, 3, 0, 1]
 */
export function mutableView<S extends (ArrayLike<unknown> & object) | WritableSequence>(
  source: S,
): S extends { assign(items: never): unknown; windows(size: number): unknown }
  ? S
  : MutableView<ItemIn<S>, CopyOf<S>, S>;
export function mutableView(source: unknown): unknown {
  const view = toWritingView(source);
  if (view) return view;
  if (kindOf(source) === undefined) throw notViewable("mutableView", source);
  const hint = source instanceof StridedView ? "start from its source" : "use view() to read it";
  throw wrongType("mutableView", "a sequence that can be written to", source, hint);
}
