export type {
  ItemOf,
  LazyIterator,
  NativeIterator,
  Sequence,
  SkippableIterator,
  Source,
} from "@sundries/protocol";
export type { Tuple } from "@sundries/protocol/internal-sync";
export { advance } from "./advance.js";
export type { Arrangements } from "./arrangements.js";
export { between } from "./between.js";
export type { Boundaries } from "./boundaries.js";
export { chain } from "./chain.js";
export { chainFrom } from "./chain-from.js";
export { chunks } from "./chunks.js";
export { combinations } from "./combinations.js";
export { combinationsWithReplacement } from "./combinations-with-replacement.js";
export { count } from "./count.js";
export type { Cursor } from "./cursor.js";
export { cycle } from "./cycle.js";
export { drain } from "./drain.js";
export { ends } from "./ends.js";
export { enumerate } from "./enumerate.js";
export { filter } from "./filter.js";
export { fromCallable, type WithoutSentinel } from "./from-callable.js";
export { iter } from "./iter.js";
export { map } from "./map.js";
export { nth } from "./nth.js";
export { permutations } from "./permutations.js";
export { product } from "./product.js";
export { remaining } from "./remaining.js";
export { slice } from "./slice.js";
export { type Rest, unpack } from "./unpack.js";
export { UnpackError } from "./unpack-error.js";
export { unpackExact } from "./unpack-exact.js";
export type { UnpackOptions } from "./unpack-options.js";
export { windows } from "./windows.js";
