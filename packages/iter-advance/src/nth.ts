import { checkCount, skip } from "@sundries/protocol/internal-sync";
import { itemOfStep, syncIteratorToStep } from "./arguments/check-iterator.js";

/**
 * Skips `index` items and returns the next, or `undefined` if the iterator ends first.
 * Takes constant time when the iterator can jump. Leaves it open.
 *
 * @example
 * const letters = iter(["a", "b", "c"]);
 * nth(letters, 1); // => "b"
 * nth(letters, 1); // => undefined
 *
 * @see {@link advance} to skip without reading.
 */
export function nth<T>(iterator: Iterator<T>, index: number): T | undefined {
  const input = syncIteratorToStep("nth", iterator);
  checkCount("nth", "the index", index);
  return skip(input, index) < index ? undefined : itemOfStep("nth", input.next());
}
