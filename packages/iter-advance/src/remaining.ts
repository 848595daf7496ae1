import { hasNext, remainingOf, wrongType } from "@sundries/protocol/internal-sync";

/**
 * The exact number of items that an iterator has left, `Infinity` if it has no end, or `undefined`
 * if it cannot tell. Pulls nothing, and answers at once for an async iterator too.
 *
 * @example
 * remaining(slice([1, 2, 3, 4, 5], 1, null, 2)); // => 2
 * remaining(count()); // => Infinity
 * remaining(new Set([1]).values()); // => undefined
 */
export function remaining(
  iterator: Iterator<unknown> | AsyncIterator<unknown>,
): number | undefined {
  if (hasNext(iterator)) return remainingOf(iterator);
  throw wrongType("remaining", "an iterator", iterator, "open it with iter()");
}
