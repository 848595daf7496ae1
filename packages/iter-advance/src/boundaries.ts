import { checkFunction, checkOptions, wrongType } from "@sundries/protocol/internal-sync";

/**
 * Where `between` starts and stops. Under `/async` a test may return a promise.
 *
 * @example
 * const section: Boundaries<string> = {
 *   from: (line) => line === "[b]",
 *   until: (line) => line === "",
 * };
 * [...between(["[a]", "x=1", "", "[b]", "x=2", ""], section)];
 * // => ["[b]", "x=2"]
 */
export interface Boundaries<T> {
  /** Finds the first item to yield. Without it, that is the first item. */
  readonly from?: ((item: T) => unknown) | undefined;
  /** Finds the item to stop before. The item that `from` found is not put to this test. */
  readonly until?: ((item: T) => unknown) | undefined;
}

export function checkBoundaries<T>(boundaries: Boundaries<T> | undefined): void {
  if (boundaries === undefined) throw wrongType("between", "{ from, until }", boundaries);
  checkOptions("between", boundaries, ["from", "until"]);
  if (boundaries.from !== undefined) checkFunction("between", "from", boundaries.from);
  if (boundaries.until !== undefined) checkFunction("between", "until", boundaries.until);
}
