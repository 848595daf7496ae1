import type { ItemOf, Source } from "@sundries/protocol";
import { checkCount, checkSource, type Tuple } from "@sundries/protocol/internal-sync";
import { advance } from "./advance.js";
import { refuseEndless } from "./arguments/endless.js";
import { between } from "./between.js";
import type { Boundaries } from "./boundaries.js";
import { Chain, openPart } from "./chaining/chain-iterator.js";
import { isCursor, UNREAD } from "./chaining/give-back.js";
import { chunks } from "./chunks.js";
import type { Cursor } from "./cursor.js";
import { enumerate } from "./enumerate.js";
import { nth } from "./nth.js";
import { slice } from "./slice.js";
import { windows } from "./windows.js";

/**
 * Opens any iterable, bare iterator or sequence as a {@link Cursor}, which jumps in constant time
 * over arrays, typed arrays and sequences. Strings go by code point. A cursor is returned as it is.
 *
 * @example
 * const letters = iter(["a", "b", "c", "d"]);
 * letters.nth(1); // => "b"
 * letters.remaining(); // => 2
 * letters.chain("😀").toArray(); // => ["c", "d", "😀"]
 */
export function iter<S extends Source<unknown>>(source: S): Cursor<ItemOf<S>> {
  checkSource("iter", source);
  if (isCursor(source)) return source as unknown as Cursor<ItemOf<S>>;
  const cursor = new ChainCursor<ItemOf<S>>([source]);
  if (cursor.part.source === source) openPart(cursor.part);
  return cursor;
}

// Only some of TypeScript's libraries declare a `chunks` helper. Declaring it here lets `override`
// compile with all of them.
const Base: new <T>(sources: readonly unknown[]) => Chain<T> & { chunks?(size: number): unknown } =
  Chain;

// A cursor is a chain of one source. So it reads arrays in place, has somewhere to put an item
// back, and stays flat however often `chain` is called on it.
class ChainCursor<T> extends Base<T> implements Cursor<T> {
  protected override get caller(): string {
    return "iter";
  }

  advance(count: number): number {
    return advance(this, count);
  }

  nth(index: number): T | undefined {
    return nth<T>(this, index);
  }

  peek(): T | undefined {
    const step = this.next();
    if (!step.done) this.part.unread(step.value);
    return step.value;
  }

  override toArray(): T[] {
    refuseEndless("toArray", this);
    return super.toArray();
  }

  slice(start?: number | null, stop?: number | null, step?: number | null): Cursor<T> {
    return new ChainCursor([slice(this, start, stop, step)]);
  }

  override drop(count: number): Cursor<T> {
    checkCount("drop", "the count", count);
    return this.slice(count);
  }

  override take(count: number): Cursor<T> {
    checkCount("take", "the count", count);
    return this.slice(0, count);
  }

  chain<Sources extends readonly Source<unknown>[]>(
    ...sources: Sources
  ): Cursor<T | ItemOf<Sources[number]>> {
    for (const source of sources) checkSource("chain", source);
    return new ChainCursor([this, ...sources]);
  }

  between(boundaries: Boundaries<T>): Cursor<T> {
    return new ChainCursor([between<Iterator<T>>(this, boundaries)]);
  }

  enumerate(start?: number): Cursor<[index: number, item: T]> {
    return new ChainCursor([enumerate(this, start)]);
  }

  override chunks(size: number): Cursor<T[]> {
    return new ChainCursor([chunks(this, size)]);
  }

  windows<Size extends number>(size: Size): Cursor<Tuple<T, Size>> {
    return new ChainCursor([windows(this, size)]);
  }

  [UNREAD](item: unknown): void {
    this.part.unread(item);
  }
}
