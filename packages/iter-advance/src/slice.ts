import type { ItemOf, LazyIterator, Source } from "@sundries/protocol";
import { open } from "@sundries/protocol/internal-sync";
import { refuseEndless } from "./arguments/endless.js";
import { ForwardSlice } from "./slicing/forward-slice.js";
import { readBounds } from "./slicing/slice-arguments.js";
import { SliceFromEnd } from "./slicing/slice-from-end.js";
import { Stride } from "./slicing/stride.js";

/**
 * Yields every `step`th item from `start` up to and without `stop`, jumping over the others if the
 * source can. As in `Array.prototype.slice`, a negative bound counts from the end; if the length is
 * unknown, that many items are buffered. `null` is an open end.
 *
 * @example
 * [...slice(count(1), 0, 5)]; // => [1, 2, 3, 4, 5]
 * [...slice(count(), 1e15, 1e15 + 5, 2)]; // => [1e15, 1e15 + 2, 1e15 + 4]
 * [...slice(new Set("abcd"), -2)]; // => ["c", "d"]
 */
export function slice<S extends Source<unknown>>(
  source: S,
  start?: number | null,
  stop?: number | null,
  step?: number | null,
): LazyIterator<ItemOf<S>> {
  const bounds = readBounds(start, stop, step);
  const input = open("slice", source as Source<ItemOf<S>>);
  if (bounds instanceof Stride) return new ForwardSlice(input, bounds);
  refuseEndless("slice", input);
  return new SliceFromEnd(input, bounds);
}
