// Shared by the Sundries packages, which pin the exact version. Outside the compatibility promise.
export { Adaptor } from "./adaptor.js";
export { AsyncAdaptor, ended, type Step } from "./async-adaptor.js";
export { AsyncOneInputAdaptor } from "./async-one-input-adaptor.js";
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
} from "./checks.js";
export { type Closable, closeAll, closeAllAsync, closeAndThrow } from "./close.js";
export { describe, quoteText } from "./describe.js";
export { END, isEnd } from "./end.js";
export { outOfRange, withCode, wrongType } from "./errors.js";
export { readArray, readSequence } from "./indexed-readers.js";
export { isIterable } from "./is-iterable.js";
export type { AsyncItemOf, AsyncSource, ItemOf, NativeIterator, Source } from "./iterator-types.js";
export { lenderOf } from "./lender.js";
export { OneInputAdaptor } from "./one-input-adaptor.js";
export { checkSource, open, sizeOf } from "./open.js";
export { checkAsyncSource, isStream, openAsync } from "./open-async.js";
export { isSequence } from "./sequence.js";
export { canJump, remainingOf, skip, skipAsync } from "./skip.js";
export { Skippable } from "./skippable.js";
export { arrayValues, isPlainArray, isTypedArray, type TypedArray } from "./storage.js";
export { tuple } from "./tuple.js";
