import type { NativeIterator } from "../skippable-iterator.js";

/** Extend this to inherit from the runtime's iterator prototype, with its helpers if it has any. */
export const IteratorBase: new <T>() => {
  [Symbol.iterator]<Self>(this: Self): Self;
} & NativeIterator<T> = /* @__PURE__ */ makeSyncBase();

function makeSyncBase<Constructor>(): Constructor {
  class Base {}
  Object.setPrototypeOf(
    Base.prototype,
    Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]())),
  );
  return Base as Constructor;
}
