import type { Sequence } from "@sundries/protocol";
import { checkIndex, outOfRange, withCode } from "@sundries/protocol/internal-sync";

/**
 * Items by index. Every view is a reader, and `map`, `zip` and the like are readers of other views.
 * A position is "lost" when the source has shrunk and no longer has it.
 */
export interface Reader<T = unknown> {
  readonly length: number;
  /** The item at an index that was in range. Throws if its position has been lost since. */
  read(index: number): T;
  /** Throws if `read` would find the position lost, without reading. */
  probe(index: number): void;
}

type Sized = Pick<Reader, "length">;

/** What a view reads: an array, typed array or string; a `Deque`; or a reader. Its kind says which. */
export type Storage<T = unknown> = ArrayLike<T> | Sequence<T> | Reader<T>;

/** The positions that a view covers: item `i` is at `start + i * step` in the storage. */
export interface Span {
  readonly start: number;
  readonly step: number;
  /** The length if that is fixed, and otherwise {@link LIVE}. */
  readonly size: number;
}

/** The `size` of a view that follows the length of its storage. */
export const LIVE = -1;

/** Every position, however many there come to be. */
export const WHOLE: Span = { start: 0, step: 1, size: LIVE };

/** A reader that shows where its items are kept. */
export interface StridedReader<T = unknown> extends Reader<T>, Span {
  /** One of the constants in `kinds.ts`. */
  readonly kind: number;
  readonly storage: Storage<T>;
  /** Visits the items from `start` until `visit` returns a truthy value. Gives its index, or -1. */
  scan(visit: (item: T, index: number) => unknown, start?: number): number;
}

/** Throws if a position from `first` to `last` is lost. Storage can only lose its end. */
export function probeSpan(reader: Reader, first: number, last: number): void {
  if (first <= last) reader.probe(first);
  if (first < last) reader.probe(last);
}

export function checkPosition({ length }: Sized, position: number): void {
  if (position < length) return;
  const message = `view: the source has shrunk to length ${length} and lost a position of this view`;
  throw withCode(new RangeError(message), "ERR_SOURCE_SHRUNK");
}

/** Turns a user's index into one from 0, or -1 if it is out of range. */
export function locate(caller: string, items: Sized, index: number): number {
  checkIndex(caller, "the index", index);
  const { length } = items;
  const found = index < 0 ? index + length : index;
  return found >= 0 && found < length ? found : -1;
}

/** Like {@link locate}, but throws if the index is out of range. */
export function locateOrThrow(caller: string, items: Sized, index: number): number {
  const found = locate(caller, items, index);
  if (found < 0) throw outOfRange(caller, `an index within length ${items.length}`, index);
  return found;
}
