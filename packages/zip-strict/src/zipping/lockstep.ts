import {
  canJump,
  checkStep,
  END,
  remainingOf,
  unwrapBorrowed,
} from "@sundries/protocol/internal-sync";
import { withLongStack } from "../plans/long-stack.js";
import { mismatchError } from "../plans/mismatch.js";
import type { Mismatch, Plan } from "../plans/plan.js";

/** The value of `calling` while no input is being called. */
export const NONE = -1;

/**
 * The rules of a zip: what a row is, when it ends, how far it may jump. It never calls its inputs'
 * `next()`, so the sync and the async zip share it.
 */
export class Lockstep<Input extends object> {
  readonly plan: Plan;
  /** `undefined` in the place of an input that has finished. */
  readonly inputs: (Input | undefined)[];
  rows: number;
  /**
   * The index of the input being called, or `NONE`. If that call throws, the input is not closed.
   */
  calling: number;
  private readonly finished: Input[];
  /** Whether it has been seen that no open iterator is passed twice. */
  private isDistinct: boolean;

  constructor(plan: Plan, inputs: Input[], rows: number) {
    this.plan = plan;
    this.inputs = inputs;
    this.rows = rows;
    this.calling = NONE;
    this.finished = [];
    this.isDistinct = false;
  }

  /**
   * Adds an input's step to the items of the row, and returns whether to pull the next input.
   * `step` is `undefined` for an input that finished in an earlier row.
   */
  accept(items: unknown[], index: number, step: IteratorResult<unknown> | undefined): boolean {
    const { mode } = this.plan;
    const input = this.inputs[index];
    if (input && !checkStep(step)?.done) {
      // After the first input has ended, a strict zip pulls the others only to see that they have.
      const surplus = mode === "strict" && items.length < index;
      items.push(surplus && this.plan.skipSurplusValue ? undefined : step?.value);
      this.calling = NONE;
      if (surplus) throw this.mismatch(index, "longer", items);
      return true;
    }
    this.calling = NONE;
    if (input) this.finished.push(input);
    this.inputs[index] = undefined;
    if (mode === "strict" && items.length > 0) throw this.mismatch(index, "shorter", items);
    if (mode === "longest") items.push(undefined);
    return mode !== "shortest";
  }

  /** Makes the row once every input has been accepted, or ends the zip if none gave an item. */
  complete(items: unknown[]): unknown {
    const { inputs, finished } = this;
    const { pad, combine, shape } = this.plan;
    if (finished.length === inputs.length) return END;
    if (pad && finished.length > 0) {
      for (let i = 0; i < inputs.length; i++) if (!inputs[i]) items[i] = pad(i);
    }
    this.rows++;
    if (combine) return combine(...items);
    return shape ? shape(items) : items;
  }

  /**
   * How many of `count` rows can be skipped by jumping each input in turn, with no end in sight.
   * Inputs may draw on one source, as in `zipStrict(it, it)`, so each takes only its share of it.
   */
  skippableRows(count: number): number {
    const { combine, padsByCallback } = this.plan;
    const open = this.inputs.length - this.finished.length;
    if (combine || open === 0 || (padsByCallback && this.finished.length > 0)) return 0;
    const needed = count * open;
    let available = needed;
    for (const input of this.inputs) {
      if (!input) continue;
      if (!canJump(input)) return 0;
      available = Math.min(available, remainingOf(input, needed) ?? 0);
      if (available === 0) return 0;
    }
    return available < needed ? Math.floor(available / open) : count;
  }

  /**
   * The number of rows left. Unknown if an input is passed twice or a mismatch lies ahead. Given
   * `atLeast`, it is the number of rows before any input ends.
   */
  measure(atLeast?: number): number | undefined {
    const { inputs } = this;
    if (!this.isDistinct) {
      const sources = new Set(inputs.map((input, i) => (input ? unwrapBorrowed(input) : i)));
      if (sources.size < inputs.length) return undefined;
      this.isDistinct = true;
    }
    const mode = atLeast === undefined ? this.plan.mode : "shortest";
    let rows: number | undefined;
    for (const input of inputs) {
      if (!input) continue;
      const left = remainingOf(input, atLeast);
      if (left === undefined) return undefined;
      rows ??= left;
      if (mode === "strict" && left !== rows) return undefined;
      rows = mode === "shortest" ? Math.min(rows, left) : Math.max(rows, left);
    }
    return rows ?? 0;
  }

  /** Gives up the inputs. One that was passed twice has finished if it has in either place. */
  release(): (Input | undefined)[] {
    const inputs = this.inputs.splice(0);
    const finished = this.finished.splice(0);
    if (finished.length === inputs.length) return [];
    const spent = new Set([...finished, inputs[this.calling]]);
    return inputs.filter((input) => !spent.has(input));
  }

  private mismatch(input: number, reason: Mismatch["reason"], leftovers: unknown[]): Error {
    const details = { input, reason, rows: this.rows, leftovers };
    const { caller, mismatch } = this.plan;
    return withLongStack(() => mismatch?.(details) ?? mismatchError(caller, details));
  }
}
