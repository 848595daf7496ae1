import type { NativeIterator } from "@sundries/protocol";
import { closeAll, withCode } from "@sundries/protocol/internal-sync";
import type { Plan } from "../plans/plan.js";
import { GeneralZip } from "../zipping/general-zip.js";

/**
 * What the standard takes as an input: any iterable or iterator but a primitive string.
 *
 * @example
 * const inputs: ZipInput[] = [[1], new Set("a")];
 */
export type ZipInput = (Iterable<unknown> | Iterator<unknown>) & object;

/**
 * The options of the modes that never pad.
 *
 * @example
 * const options: UnpaddedOptions = { mode: "strict" };
 */
export interface UnpaddedOptions {
  readonly mode?: "shortest" | "strict" | undefined;
}

/**
 * What the standard's functions return.
 *
 * @example
 * const rows: IteratorHelper<[number, string]> = zip([[1], ["a"]]);
 */
export interface IteratorHelper<Row> extends NativeIterator<Row> {
  drop(count: number): IteratorHelper<Row>;
  forEach(callback: (row: Row, index: number) => void): void;
  reduce(reducer: (result: Row, row: Row, index: number) => Row): Row;
  reduce(reducer: (result: Row, row: Row, index: number) => Row, initial: Row): Row;
  reduce<Result>(
    reducer: (result: Result, row: Row, index: number) => Result,
    initial: Result,
  ): Result;
  toArray(): Row[];
  return(): IteratorResult<Row, undefined>;
}

/** IteratorZip. */
export function iteratorZip<Row>(
  plan: Pick<Plan, "caller" | "mode" | "shape">,
  inputs: Iterator<unknown>[],
  padding: readonly unknown[],
): IteratorHelper<Row> {
  const mismatch = (): Error =>
    withCode(
      new TypeError(`${plan.caller}: in strict mode, the inputs must end together`),
      "ERR_ZIP_LENGTH",
    );
  const full: Plan = { ...plan, pad: (input) => padding[input], mismatch, skipSurplusValue: true };
  return new StandardZip(full, inputs) as IteratorHelper<Row>;
}

class StandardZip extends GeneralZip {
  override return(): IteratorResult<unknown, undefined> {
    // Closed before its first row, a helper is finished, not running, while its inputs close.
    const unstarted = this.isReady() && this.lockstep.rows === 0;
    const inputs = unstarted ? this.lockstep.inputs.splice(0) : [];
    const result = super.return();
    closeAll(inputs);
    return result;
  }

  override get [Symbol.toStringTag](): string {
    return "Iterator Helper";
  }
}
