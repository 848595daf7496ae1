import { isTypedArray } from "@sundries/protocol/internal-sync";
import { CustomReader } from "../storage/custom.js";
import { probeSpan, type StridedReader } from "../storage/reader.js";
import type { Scanner } from "./scanner.js";

/** Key of the method with which a `Deque` makes another of its kind from an array. */
export const REBUILD: unique symbol = /* @__PURE__ */ Symbol.for("sundries.rebuild");

/** The items of a view of `array` whose step is 1, with `undefined` for each hole. */
export function sliceOfArray<T>(view: StridedReader<T>, array: readonly T[]): T[] {
  const { start, length } = view;
  probeSpan(view, 0, length - 1);
  const items = array.slice(start, start + length);
  // `slice` keeps holes, and `Array.from` fills them.
  return items.includes(undefined as T) ? Array.from(items) : items;
}

/** The items of a view, in new storage of the kind that they are in. */
export function copyOf<T>(view: StridedReader<T> & Scanner<T>): unknown {
  const { start, step, length } = view;
  const storage: unknown =
    view.storage instanceof CustomReader ? view.storage.source : view.storage;
  if (typeof storage === "string") {
    return step === 1 ? storage.slice(start, start + length) : view.join("");
  }
  if (!isTypedArray(storage)) {
    const items = view.toArray();
    return (storage as { [REBUILD]?(items: unknown[]): unknown })[REBUILD]?.(items) ?? items;
  }

  probeSpan(view, 0, length - 1);
  // Not the array's own `slice`, which on a Buffer shares the memory.
  const { slice } = Uint8Array.prototype;
  if (step === 1) return slice.call(storage, start, start + length);
  // This slice only makes an array of the right type and length.
  const copy = slice.call(storage, 0, length);
  for (let i = 0; i < length; i++) copy[i] = view.read(i) as number;
  return copy;
}
