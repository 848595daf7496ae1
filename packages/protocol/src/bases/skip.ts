import { checkStep } from "../arguments/checks.js";
import { ADVANCE, REMAINING } from "../symbols.js";

/** The protocol's two methods, which any iterator may or may not have. */
export interface Capabilities<Count> {
  [ADVANCE]?(count: number): Count;
  [REMAINING]?(atLeast?: number): number | undefined;
}

/**
 * Skips up to `count` items, by jumping or else by stepping, and returns how many. Never closes.
 */
export function skip(iterator: Iterator<unknown> & Capabilities<number>, count: number): number {
  if (iterator[ADVANCE]) return iterator[ADVANCE](count);
  let skipped = 0;
  while (skipped < count && !checkStep(iterator.next()).done) skipped++;
  return skipped;
}

/** Whether the iterator has its own way to skip. */
export function canJump(iterator: object): boolean {
  return (iterator as Capabilities<unknown>)[ADVANCE] !== undefined;
}

/**
 * How many items the iterator has left, or `undefined` if it cannot tell.
 *
 * With `atLeast`, the question is only "are there at least this many?", and the answer may be a
 * lower bound: so many items are sure to come, and there may be more. Our iterators give that in
 * constant time, whereas the exact length of a chain takes a walk over all its parts. Other
 * iterators ignore the argument, and their exact count is a lower bound too.
 */
export function remainingOf(iterator: object, atLeast?: number): number | undefined {
  if (atLeast === 0) return 0;
  return (iterator as Capabilities<unknown>)[REMAINING]?.(atLeast);
}
