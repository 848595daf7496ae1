import type { ItemOf, LazyIterator, Source } from "@sundries/protocol";
import { checkSource } from "@sundries/protocol/internal-sync";
import { Chain } from "./chaining/chain-iterator.js";

/**
 * Yields the items of each source in turn. It checks the sources at once and opens each when it is
 * reached. Closing it also closes the iterators that it has not reached.
 *
 * @example
 * [...chain([1, 2], "ab")]; // => [1, 2, "a", "b"]
 * nth(chain(new Uint8Array(1e6), count()), 1e15); // => 1e15 - 1e6
 *
 * @see {@link chainFrom} for sources that come from an iterable.
 */
export function chain<Sources extends readonly Source<unknown>[]>(
  ...sources: Sources
): LazyIterator<ItemOf<Sources[number]>> {
  for (const source of sources) checkSource("chain", source);
  return new Chain(sources);
}
