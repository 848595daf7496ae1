import { isTypedArray } from "@sundries/protocol/internal-sync";
import { CustomReader, canIndex, hasLength } from "./custom.js";
import { checkPosition, type Reader, type Storage } from "./reader.js";
import { DIRECT, ringOf } from "./ring.js";

// The kinds of storage. All but the last give `undefined` past their end, so a read need not ask
// for the length.
const ARRAY = 0;
const FLOATS = 1;
const BYTES = 2;
const INTEGERS = 3;
const STRING = 4;
export const DEQUE = 5;
/** A `Reader`, which notices a lost position itself. */
export const READER = 6;

/** The kind of each typed array that is not of {@link INTEGERS}. */
const TYPED_ARRAY_KINDS: Readonly<Record<string, number>> = {
  Float16Array: FLOATS,
  Float32Array: FLOATS,
  Float64Array: FLOATS,
  Int8Array: BYTES,
  Uint8Array: BYTES,
  Uint8ClampedArray: BYTES,
};

/** Sorts a source by how it is read, or returns `undefined` if it cannot be viewed. */
export function kindOf(source: unknown): number | undefined {
  if (Array.isArray(source)) return ARRAY;
  if (typeof source === "string") return STRING;
  if (isTypedArray(source)) {
    return TYPED_ARRAY_KINDS[(source as Uint8Array)[Symbol.toStringTag]] ?? INTEGERS;
  }
  if (!hasLength(source)) return undefined;
  if (ringOf(source)?.mark === DIRECT) return DEQUE;
  return canIndex(source) ? READER : undefined;
}

/** What a view of `source` reads, given its kind. */
export function storageOf(kind: number, source: unknown): Storage {
  return kind === READER ? new CustomReader(source as never) : (source as Storage);
}

/**
 * A quick read with no checks. Any item but `undefined` proves that the storage still has the
 * position. A reader always gives `undefined` here, so callers fall back on {@link readAt}.
 */
export function peekAt<T>(kind: number, storage: Storage<T>, position: number): T | undefined {
  const items = storage as ArrayLike<T>;
  // The same read five times on purpose. V8 is several times slower at a line that has seen more
  // than four types of array, and each of these lines sees only a few.
  switch (kind) {
    case ARRAY:
      return items[position];
    case FLOATS:
      return items[position];
    case BYTES:
      return items[position];
    case INTEGERS:
      return items[position];
    case STRING:
      return items[position];
    case DEQUE:
      return ringOf<T>(storage).at(position);
    default:
      return undefined;
  }
}

/** The item at a position of any storage. Throws if the position is lost. */
export function readAt<T>(kind: number, storage: Storage<T>, position: number): T {
  if (kind === READER) return (storage as Reader<T>).read(position);
  const item = peekAt(kind, storage, position);
  if (item === undefined) checkPosition(storage, position);
  // The position is there, so `undefined` is an item.
  return item as T;
}

/** Throws if {@link readAt} would find the position lost, without reading. */
export function probeAt(kind: number, storage: Storage, position: number): void {
  if (kind === READER) (storage as Reader).probe(position);
  else checkPosition(storage, position);
}
