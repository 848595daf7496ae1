import type { ItemOf, Source } from "@sundries/protocol";
import type { Tuple } from "@sundries/protocol/internal-sync";
import { isIterable } from "@sundries/protocol/internal-sync";
import { checkUnpack, padOrThrow } from "./arguments/item-count.js";
import { pullFirst } from "./buffers/collect.js";
import { Chain } from "./chaining/chain-iterator.js";
import { openRest } from "./chaining/open-rest.js";
import type { UnpackOptions } from "./unpack-options.js";

/**
 * The type of the iterator that `unpack` returns last. If the source is an iterator, it is that
 * one.
 *
 * @example
 * const rest: Rest<string> = unpack("abc", 1)[1];
 * [...rest]; // => ["b", "c"]
 */
export type Rest<S> = S extends IterableIterator<unknown> ? S : IterableIterator<ItemOf<S>>;

/**
 * Pulls exactly `count` items, and returns them followed by the open iterator. Destructuring would
 * close it, and `...rest` would read it to its end. Too few items throw an `UnpackError`, unless
 * `fill` is given.
 *
 * @example
 * const [a, b, rest] = unpack(count(1), 2);
 * [a, b, rest.next().value]; // => [1, 2, 3]
 * unpack("x", 2, { fill: null }).slice(0, 2); // => ["x", null]
 */
export function unpack<S extends Source<unknown>, N extends number, Fill = never>(
  source: S,
  count: N,
  options?: UnpackOptions<Fill>,
): [...Tuple<ItemOf<S> | Fill, N>, Rest<S>];
export function unpack(
  source: Source<unknown>,
  count: number,
  options?: UnpackOptions<unknown>,
): unknown[] {
  checkUnpack("unpack", count, options);
  const rest = openRest("unpack", source);
  const items = padOrThrow(
    "unpack",
    { expected: count, items: pullFirst(rest, count), rest },
    options,
  );
  items.push(isIterable(rest) ? rest : new Chain([rest]));
  return items;
}
