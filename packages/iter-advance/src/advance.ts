import { checkCount, skip } from "@sundries/protocol/internal-sync";
import { syncIteratorToStep } from "./arguments/check-iterator.js";

/**
 * Skips up to `count` items and returns how many it skipped. If the iterator can jump (skip without
 * reading), it does; otherwise this calls `next()`. Leaves it open.
 *
 * @example
 * const letters = iter(["a", "b", "c"]);
 * advance(letters, 2); // => 2
 * advance(letters, 2); // => 1
 *
 * @see {@link slice} to skip lazily.
 */
export function advance(iterator: Iterator<unknown>, count: number): number {
  const input = syncIteratorToStep("advance", iterator);
  checkCount("advance", "the count", count);
  return skip(input, count);
}
