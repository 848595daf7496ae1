export type {
  ItemOf,
  LazyIterator,
  NativeIterator,
  Sequence,
  SkippableIterator,
  Source,
} from "@sundries/protocol";
export type { Tuple } from "@sundries/protocol/internal-sync";
export { assertSameLength } from "./assert-same-length.js";
export { chunksStrict } from "./chunks-strict.js";
export type { NotASource, ZipLongestOptions, ZipRecordsOptions } from "./options.js";
export type { FillOf, RecordFillOf, Row, Transposed } from "./rows.js";
export { transpose } from "./transpose.js";
export { ZipLengthError } from "./zip-length-error.js";
export { zipLongest } from "./zip-longest.js";
export { zipRagged } from "./zip-ragged.js";
export { zipRecords } from "./zip-records.js";
export { zipShortest } from "./zip-shortest.js";
export { zipStrict } from "./zip-strict.js";
export { zipWith } from "./zip-with.js";
