import { checkStep } from "../arguments/checks.js";
import { ADVANCE, REMAINING } from "../symbols.js";

/** The protocol's two methods, which any iterator may or may not have. */
interface Capabilities<Count> {
  [ADVANCE]?(count: number): Count;
  [REMAINING]?(enough?: number): number | undefined;
}

/** Skips up to `count` items, by jumping or else by stepping, and returns how many. Never closes. */
export function skip(iterator: Iterator<unknown> & Capabilities<number>, count: number): number {
  if (iterator[ADVANCE]) return iterator[ADVANCE](count);
  // Looked up once, since this line sees every kind of iterator and is slow at it.
  const { next } = iterator;
  let skipped = 0;
  for (; skipped < count; skipped++) {
    const step = next.call(iterator);
    // The usual step is spared the check, which costs a tenth.
    if (step?.done !== false && checkStep(step).done) break;
  }
  return skipped;
}

/** Whether the iterator has its own way to skip. */
export function canJump(iterator: object): boolean {
  return (iterator as Capabilities<unknown>)[ADVANCE] !== undefined;
}

/**
 * How many items the iterator has left, if it says. A caller that needs only `enough` of them may be
 * given a lower bound instead, in constant time: the exact length of a chain takes a walk over it.
 */
export function remainingOf(iterator: object, enough?: number): number | undefined {
  return (iterator as Capabilities<unknown>)[REMAINING]?.(enough);
}

/** {@link skip} for an async iterator. Await it: it adds no promise to that of a jump. */
export function skipAsync(
  iterator: AsyncIterator<unknown> & Capabilities<Promise<number>>,
  count: number,
): Promise<number> {
  return iterator[ADVANCE] ? iterator[ADVANCE](count) : stepOver(iterator, count);
}

async function stepOver(iterator: AsyncIterator<unknown>, count: number): Promise<number> {
  let skipped = 0;
  while (skipped < count && !checkStep(await iterator.next()).done) skipped++;
  return skipped;
}
