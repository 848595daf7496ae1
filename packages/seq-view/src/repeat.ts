import { checkInteger } from "@sundries/protocol/internal-sync";
import { READER } from "./storage/kinds.js";
import type { Reader } from "./storage/reader.js";
import type { View } from "./types/views.js";
import { isSame } from "./views/scanner.js";
import { StridedView } from "./views/strided-view.js";

/**
 * One item `length` times, as a view with no storage. `includes` and `indexOf` take constant time.
 *
 * @example
 * view("ab").concat(repeat(".", 3)).join(""); // => "ab..."
 */
export function repeat<T>(item: T, length: number): View<T, T[], undefined> {
  checkInteger("repeat", "the length", length, 0);
  const copies: Reader<T> = { length, read: () => item, probe() {} };
  return new RepeatView(undefined, READER, copies, { start: 0, step: 1, size: length });
}

class RepeatView<T> extends StridedView<T, T[], undefined> {
  protected override search(wanted: T, start: number): number {
    return start < this.length && isSame(this.read(start), wanted) ? start : -1;
  }
}
