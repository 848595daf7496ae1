import type { ItemOf, Source } from "@sundries/protocol";
import { checkSource } from "@sundries/protocol/internal-sync";
import type { Arrangements } from "./arrangements.js";
import { ProductOrder } from "./combinatorics/product-order.js";
import { arrange, readPool } from "./combinatorics/ranked-iterator.js";

/**
 * Every way to take one item from each pool, as nested loops would: the last changes fastest.
 *
 * @example
 * [...product("ab", [1, 2])]; // => [["a", 1], ["a", 2], ["b", 1], ["b", 2]]
 * product("01", "01", "01").at(6); // => ["1", "1", "0"]
 */
export function product<Pools extends readonly Source<unknown>[]>(
  ...pools: Pools
): Arrangements<{ -readonly [K in keyof Pools]: ItemOf<Pools[K]> }> {
  for (const pool of pools) checkSource("product", pool);
  const copies = pools.map((pool) => readPool("product", pool));
  return arrange("product", copies.flat(), new ProductOrder(copies.map(({ length }) => length)));
}
