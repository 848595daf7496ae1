import type { ItemOf, Source } from "@sundries/protocol";
import type { Tuple } from "@sundries/protocol/internal-sync";
import { checkInteger } from "@sundries/protocol/internal-sync";
import type { Arrangements } from "./arrangements.js";
import { CombinationOrder } from "./combinatorics/combination-order.js";
import { arrange, readPool } from "./combinatorics/ranked-iterator.js";

/**
 * Every way to choose `k` of the items, keeping their order.
 *
 * @example
 * [...combinations("abc", 2)]; // => [["a", "b"], ["a", "c"], ["b", "c"]]
 * combinations(new Uint8Array(25), 20).size; // => 53130n
 */
export function combinations<S extends Source<unknown>, K extends number>(
  items: S,
  k: K,
): Arrangements<Tuple<ItemOf<S>, K>> {
  checkInteger("combinations", "k", k, 0);
  const pool = readPool("combinations", items);
  return arrange("combinations", pool, new CombinationOrder(pool.length, k, 1));
}
