import type { ItemOf, LazyIterator, Source } from "@sundries/protocol";
import { type Tuple } from "@sundries/protocol/internal-sync";
import type { Boundaries } from "./boundaries.js";

/**
 * An iterator with this package's functions as methods. Those that read, such as `peek` and `nth`,
 * leave it open. Those that adapt, such as `slice`, return a new cursor, which closes this one when
 * it ends.
 *
 * @example
 * const numbers: Cursor<number> = iter(count());
 * numbers.advance(1e12); // => 1e12
 * numbers.peek(); // => 1e12
 * numbers.drop(1).take(2).toArray(); // => [1e12 + 1, 1e12 + 2]
 */
export interface Cursor<T> extends LazyIterator<T> {
  [Symbol.iterator](): Cursor<T>;
  /** Skips up to `count` items, and returns how many. */
  advance(count: number): number;
  /** Skips `index` items and returns the next, or `undefined` if the items end first. */
  nth(index: number): T | undefined;
  /** The next item, which stays next, or `undefined` at the end. */
  peek(): T | undefined;
  /** The number of items left, `Infinity`, or `undefined` if that is unknown. */
  remaining(): number | undefined;
  /** Reads the rest into an array. A `RangeError` if it is known to be endless. */
  toArray(): T[];

  /** Every `step`th item from `start` up to and without `stop`. */
  slice(start?: number | null, stop?: number | null, step?: number | null): Cursor<T>;
  /** All but the first `count` items. */
  drop(count: number): Cursor<T>;
  /** The first `count` items. */
  take(count: number): Cursor<T>;
  /** These items, then those of each source. */
  chain<Sources extends readonly Source<unknown>[]>(
    ...sources: Sources
  ): Cursor<T | ItemOf<Sources[number]>>;
  /** From the item that matches `from`, up to and without the next that matches `until`. */
  between(boundaries: Boundaries<T>): Cursor<T>;
  /** `[index, item]` for each item, counting from `start`. */
  enumerate(start?: number): Cursor<[index: number, item: T]>;
  /** The items in arrays of `size`, of which the last may be short. */
  chunks(size: number): Cursor<T[]>;
  /** Each run of `size` neighbouring items. */
  windows<Size extends number>(size: Size): Cursor<Tuple<T, Size>>;
}
