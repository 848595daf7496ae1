// The part of `internal.ts` that sync code needs. It is a file of its own in the build, so that a
// program that uses no async iterator loads half as much.
// It repeats a few functions of the main entry, so that a package need not load that too.
export { Adaptor } from "./adaptors/adaptor.js";
export { END, isEnd, SKIP } from "./adaptors/end.js";
export { FoldForwarder } from "./adaptors/fold-forwarder.js";
export { NO_INPUT } from "./adaptors/no-input.js";
export { OneInputAdaptor } from "./adaptors/one-input-adaptor.js";
export {
  badNumber,
  checkBoolean,
  checkChoice,
  checkCount,
  checkFunction,
  checkIndex,
  checkInteger,
  checkOptions,
  checkStep,
  checkString,
} from "./arguments/checks.js";
export { describe, escapeControls, quoteText } from "./arguments/describe.js";
export { outOfRange, withCode, wrongType } from "./arguments/errors.js";
export { isObject } from "./arguments/is-object.js";
export { canJump, remainingOf, skip } from "./bases/skip.js";
export { type Fold, Skippable } from "./bases/skippable.js";
export { type Closable, closeAll, closeAndThrow } from "./inputs/close.js";
export { readArray, readSequence } from "./inputs/indexed-readers.js";
export { isArrayOrSet, isAsyncIterable, isIterable } from "./inputs/is-iterable.js";
export { type AnyIterator, hasNext, iteratorBehind } from "./inputs/iterator-behind.js";
export { checkSource, open, sizeOf } from "./inputs/open.js";
export { isPlainArray, isTypedArray, type TypedArray } from "./inputs/plain-arrays.js";
export { unwrapBorrowed } from "./inputs/unwrap-borrowed.js";
export { isIterator } from "./is-iterator.js";
export { resolveSlice } from "./resolve-slice.js";
export { isSequence } from "./sequence.js";
export type { NativeIterator } from "./skippable-iterator.js";
export type { ItemOf, Source } from "./source.js";
export type { Tuple } from "./tuple.js";
