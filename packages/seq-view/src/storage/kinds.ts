import { isTypedArray } from "@sundries/protocol/internal";
import { CustomReader, canIndex, hasLength } from "./custom.js";
import { type Storage } from "./reader.js";
import { DIRECT, ringOf } from "./ring.js";

// All but the last give `undefined` past their end, so a read need not ask for the length.
export const ARRAY = 0;
export const FLOATS = 1;
export const BYTES = 2;
export const INTEGERS = 3;
export const STRING = 4;
export const DEQUE = 5;
/** A `Reader`, which notices a lost position itself. */
export const READER = 6;

/** Sorts a source by how it is read, or returns `undefined` if it cannot be viewed. */
export function kindOf(source: unknown): number | undefined {
  if (Array.isArray(source)) return ARRAY;
  if (typeof source === "string") return STRING;
  if (isTypedArray(source)) {
    const name = (source as Uint8Array)[Symbol.toStringTag];
    return name[0] === "F" ? FLOATS : name.includes("8") ? BYTES : INTEGERS;
  }
  if (!hasLength(source)) return undefined;
  if (ringOf(source)?.mark === DIRECT) return DEQUE;
  return canIndex(source) ? READER : undefined;
}

/** What a view of `source` reads, given its kind. */
export function storageOf(kind: number, source: unknown): Storage {
  return (kind === READER ? new CustomReader(source as never) : source) as Storage;
}

// The same expression again and again on purpose: a site that has seen more than four kinds of
// storage is several times slower, and each of these sees only a few.

/**
 * Reads a position from 0, but not of a reader. Any item but `undefined` proves that the storage
 * still has it. This is a constant because V8 checks at each call that a function is still itself.
 */
export const peekAt = <T>(kind: number, storage: Storage<T>, position: number): T | undefined => {
  switch (kind) {
    case ARRAY:
      return storage[position];
    case FLOATS:
      return storage[position];
    case BYTES:
      return storage[position];
    case INTEGERS:
      return storage[position];
    case STRING:
      return storage[position];
    case DEQUE:
      return ringOf<T>(storage).at(position);
    default:
      return undefined;
  }
};
