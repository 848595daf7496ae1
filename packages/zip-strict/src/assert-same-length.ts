import type { Sequence } from "@sundries/protocol";
import { isIterable, isIterator, isSequence, wrongType } from "@sundries/protocol/internal-sync";
import { countItems } from "./plans/mismatch.js";
import { ZipLengthError } from "./zip-length-error.js";

const CALLER = "assertSameLength";

/**
 * Throws a `ZipLengthError` at once if the collections differ in length. Each is a sequence, or
 * an iterable with a `length` or a `size`. A string counts by code point, as a zip reads it.
 *
 * @example
 * assertSameLength([1, 2], new Set("ab"), "x😀"); // => undefined
 * assertSameLength([1, 2], [3]);
 * // throws ZipLengthError: argument 2 has 1 item, but argument 1 has 2
 */
export function assertSameLength(
  ...collections: readonly (
    | Sequence<unknown>
    | (Iterable<unknown> & ({ readonly size: number } | { readonly length: number }))
  )[]
): void {
  const lengths = collections.map(lengthOf);
  const [expected = 0] = lengths;
  for (const [input, length] of lengths.entries()) {
    if (length === expected) continue;
    throw new ZipLengthError(
      `${CALLER}: argument ${input + 1} has ${countItems(length)}, but argument 1 has ${expected}`,
      { input, reason: length < expected ? "shorter" : "longer", rows: 0, leftovers: [] },
    );
  }
}

function lengthOf(collection: unknown): number {
  if (
    typeof collection === "string" ||
    Object.prototype.toString.call(collection) === "[object String]"
  ) {
    let codePoints = 0;
    for (const _ of String(collection)) codePoints++;
    return codePoints;
  }
  if (isSequence(collection)) return collection.length;
  if (isIterable(collection)) {
    const { size, length } = collection as { size?: unknown; length?: unknown };
    if (typeof size === "number") return size;
    // What an iterator calls its length may count the items that it has given.
    if (typeof length === "number" && !isIterator(collection)) return length;
  }
  const hint = "only zipStrict can check an iterator, as it reads";
  throw wrongType(CALLER, "a collection with a length or a size", collection, hint);
}
