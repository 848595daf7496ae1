import { skip } from "@sundries/protocol/internal-sync";
import { syncIteratorToStep } from "./arguments/check-iterator.js";
import { refuseEndless } from "./arguments/endless.js";

/**
 * Skips the rest without running `map` callbacks: use `forEach` for side effects.
 * Returns how many items there were. It jumps (skips without reading) if the iterator can.
 *
 * @example
 * drain(iter("a😀")); // => 2
 * drain(count()); // throws RangeError: endless
 */
export function drain(iterator: Iterator<unknown>): number {
  const input = syncIteratorToStep("drain", iterator);
  refuseEndless("drain", input);
  return skip(input, Infinity);
}
