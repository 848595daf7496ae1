import { checkStep } from "../arguments/checks.js";
import { ADVANCE } from "../symbols.js";
import type { Capabilities } from "./skip.js";

/** `skip` for an async iterator. Await the result: a bare sync iterator's is no promise. */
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
