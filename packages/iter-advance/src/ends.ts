import type { ItemOf, Source } from "@sundries/protocol";
import {
  checkInteger,
  closeAll,
  closeAndThrow,
  open,
  remainingOf,
} from "@sundries/protocol/internal-sync";
import { endlessError } from "./arguments/endless.js";
import { pullFirst, pullLast } from "./buffers/collect.js";

/**
 * Returns the `first` items and the `last` items, keeping no others in memory, and jumping the
 * middle if it can. No item is in both: a short source fills the head first. With `last` 0 it stops
 * at the head. If `source` is an iterator, it is left open.
 *
 * @example
 * ends(slice(count(), 0, 1e12), 2, 1); // => [[0, 1], [999_999_999_999]]
 * ends("abc", 2, 2); // => [["a", "b"], ["c"]]
 */
export function ends<S extends Source<unknown>>(
  source: S,
  first: number,
  last: number,
): [head: ItemOf<S>[], tail: ItemOf<S>[]] {
  checkInteger("ends", "first", first, 0);
  checkInteger("ends", "last", last, 0);
  const iterator = open("ends", source as Source<ItemOf<S>>);
  const opened = iterator === source ? [] : [iterator];
  if (last > 0 && remainingOf(iterator) === Infinity) closeAndThrow(opened, endlessError("ends"));
  const head = pullFirst(iterator, first);
  if (head.length < first) return [head, []];
  if (last > 0) return [head, pullLast(iterator, last)];
  closeAll(opened);
  return [head, []];
}
