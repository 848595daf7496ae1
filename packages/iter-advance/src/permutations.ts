import type { ItemOf, Source } from "@sundries/protocol";
import type { Tuple } from "@sundries/protocol/internal-sync";
import { checkInteger } from "@sundries/protocol/internal-sync";
import type { Arrangements } from "./arrangements.js";
import { PermutationOrder } from "./combinatorics/permutation-order.js";
import { arrange, readPool } from "./combinatorics/ranked-iterator.js";

/**
 * Every way to put `k` of the items in an order, or all of them if `k` is left out.
 *
 * @example
 * [...permutations([1, 2, 3], 2)];
 * // => [[1, 2], [1, 3], [2, 1], [2, 3], [3, 1], [3, 2]]
 * permutations("abcdefghijklmnopqrstuvwxyz").at(-1n)?.join("");
 * // => "zyxwvutsrqponmlkjihgfedcba"
 */
export function permutations<S extends Source<unknown>, K extends number = number>(
  items: S,
  k?: K,
): Arrangements<Tuple<ItemOf<S>, K>> {
  if (k !== undefined) checkInteger("permutations", "k", k, 0);
  const pool = readPool("permutations", items);
  return arrange("permutations", pool, new PermutationOrder(pool.length, k ?? pool.length));
}
