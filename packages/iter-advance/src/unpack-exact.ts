import type { ItemOf, Source } from "@sundries/protocol";
import type { Tuple } from "@sundries/protocol/internal-sync";
import { checkUnpack, padOrThrow } from "./arguments/item-count.js";
import { pullFirst } from "./buffers/collect.js";
import { openRest } from "./chaining/open-rest.js";
import type { UnpackOptions } from "./unpack-options.js";

/**
 * Returns the items of a source that must have exactly `count`. Too many throw an `UnpackError`
 * after one more pull, and so do too few, unless `fill` is given.
 *
 * @example
 * const [key, value] = unpackExact("size=12".split("="), 2);
 * [key, value]; // => ["size", "12"]
 * unpackExact(count(), 2); // throws UnpackError: expected 2 items, got more
 */
export function unpackExact<S extends Source<unknown>, N extends number, Fill = never>(
  source: S,
  count: N,
  options?: UnpackOptions<Fill>,
): Tuple<ItemOf<S> | Fill, N>;
export function unpackExact(
  source: Source<unknown>,
  count: number,
  options?: UnpackOptions<unknown>,
): unknown[] {
  checkUnpack("unpackExact", count, options);
  const rest = openRest("unpackExact", source);
  return padOrThrow(
    "unpackExact",
    { expected: count, items: pullFirst(rest, count + 1), rest },
    options,
  );
}
