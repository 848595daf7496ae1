import { isPlainArray } from "@sundries/protocol/internal-sync";
import { after, type Part, type PartRange } from "./linked-sources.js";

/** Well below the number of arguments that overflows the stack. */
const MOST_ARRAYS = 4096;

/**
 * The items left in a range of nothing but ordinary arrays, copied in bulk. Nothing moves. Any
 * other part could change those arrays while it is read, so for those this is `undefined`.
 */
export function concatParts(range: PartRange<object>): unknown[] | undefined {
  const arrays: unknown[][] = [];
  for (let part: Part<object> | undefined = range.part; part; part = after(part, range)) {
    const items = part.source ?? part.items;
    if (part.iterator || !isOrdinaryArray(items) || arrays.length === MOST_ARRAYS) return undefined;
    arrays.push(part.index > 0 ? items.slice(part.index) : items);
  }
  const all = ([] as unknown[]).concat(...arrays);
  // `concat` keeps holes, which an iterator reads as `undefined`.
  return all.includes(undefined) ? Array.from(all) : all;
}

function isOrdinaryArray(value: unknown): value is unknown[] {
  return (
    isPlainArray(value) && value.constructor === Array && !(Symbol.isConcatSpreadable in value)
  );
}
