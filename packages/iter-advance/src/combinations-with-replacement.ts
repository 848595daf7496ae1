import type { ItemOf, Source } from "@sundries/protocol";
import type { Tuple } from "@sundries/protocol/internal-sync";
import { checkInteger } from "@sundries/protocol/internal-sync";
import type { Arrangements } from "./arrangements.js";
import { CombinationOrder } from "./combinatorics/combination-order.js";
import { arrange, readPool } from "./combinatorics/ranked-iterator.js";

/**
 * Every way to choose `k` of the items, keeping their order, when an item may be chosen again.
 *
 * @example
 * [...combinationsWithReplacement("ab", 2)];
 * // => [["a", "a"], ["a", "b"], ["b", "b"]]
 */
export function combinationsWithReplacement<S extends Source<unknown>, K extends number>(
  items: S,
  k: K,
): Arrangements<Tuple<ItemOf<S>, K>> {
  checkInteger("combinationsWithReplacement", "k", k, 0);
  const pool = readPool("combinationsWithReplacement", items);
  return arrange("combinationsWithReplacement", pool, new CombinationOrder(pool.length, k, 0));
}
