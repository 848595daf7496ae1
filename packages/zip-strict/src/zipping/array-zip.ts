import {
  Adaptor,
  type Closable,
  END,
  type Fold,
  readArray,
} from "@sundries/protocol/internal-sync";
import type { Plan } from "../plans/plan.js";
import { NarrowZip } from "./narrow-zip.js";

/**
 * The fast path for two or three arrays: one index and no iterators. If the arrays do not end
 * together, it hands the rest over to a zip of iterators.
 */
export class ArrayZip extends Adaptor<unknown> {
  private readonly plan: Plan;
  private a: unknown[];
  private b: unknown[];
  private c: unknown[] | undefined;
  private index: number;
  /** The number of rows, from the first, that `takeDirectRow` may read. */
  private directRows: number;
  private rest: NarrowZip | undefined;

  constructor(plan: Plan, a: unknown[], b: unknown[], c: unknown[] | undefined) {
    super();
    this.plan = plan;
    this.a = a;
    this.b = b;
    this.c = c;
    this.index = 0;
    this.directRows = plan.combine ? 0 : Math.min(a.length, b.length, c?.length ?? a.length);
    this.rest = undefined;
  }

  protected get caller(): string {
    return this.plan.caller;
  }

  override next(): IteratorResult<unknown, undefined> {
    // Reading arrays calls no code of the user's, so it needs none of the base's guards.
    let value: unknown = this.takeDirectRow();
    let done = false;
    if (value === undefined) {
      const step = super.next();
      if (step.done) done = true;
      else value = step.value;
    }
    // One object literal, so that the optimiser can avoid allocating it.
    return { value, done } as IteratorResult<unknown, undefined>;
  }

  // This is `takeDirectRow` written out. Only so does V8 inline the callback and allocate no row.
  protected override foldFast(fold: Fold<unknown>): void {
    const { a, b, c } = this;
    const { visit } = fold;
    let { result, index: visited } = fold;
    while (!fold.stopped && this.index < this.directRows) {
      const { index } = this;
      const x = a[index];
      const y = b[index];
      const z = c === undefined ? null : c[index];
      if (x === undefined || y === undefined || z === undefined) break;
      this.index = index + 1;
      result = visit(result, c === undefined ? [x, y] : [x, y, z], visited++);
    }
    fold.result = result;
    fold.index = visited;
  }

  /** Takes the next row straight from the arrays, or returns `undefined` to leave it to `pull`. */
  private takeDirectRow(): unknown[] | undefined {
    const { a, b, c, index } = this;
    if (index >= this.directRows) return undefined;
    const x = a[index];
    const y = b[index];
    const z = c === undefined ? null : c[index];
    // An item other than `undefined` shows that its array has not shrunk. That is faster than asking
    // for the lengths, once many kinds of array have been seen.
    if (x === undefined || y === undefined || z === undefined) return undefined;
    this.index = index + 1;
    return c === undefined ? [x, y] : [x, y, z];
  }

  protected pull(): unknown {
    const { a, b, c, index } = this;
    const { combine } = this.plan;
    if (!this.rest) {
      if (index < a.length && index < b.length && (!c || index < c.length)) {
        this.index = index + 1;
        if (!combine) return c ? [a[index], b[index], c[index]] : [a[index], b[index]];
        return c ? combine(a[index], b[index], c[index]) : combine(a[index], b[index]);
      }
      if (index >= Math.max(a.length, b.length, c?.length ?? 0)) return END;
    }
    const step = this.handOver().next();
    return step.done ? END : step.value;
  }

  protected override jump(count: number): number {
    const jumped = this.plan.combine ? 0 : Math.min(count, this.fullRows());
    this.index += jumped;
    if (jumped === count) return count;
    return jumped + this.handOver().skip(count - jumped);
  }

  protected measure(atLeast?: number): number | undefined {
    if (atLeast !== undefined && this.fullRows() > 0) return this.fullRows();
    return (this.rest ?? this.zipRest()).remaining(atLeast);
  }

  protected release(): Closable[] {
    this.directRows = 0;
    this.a = this.b = [];
    this.c = this.rest = undefined;
    return [];
  }

  /** How many rows are left before an array ends. */
  private fullRows(): number {
    const { a, b, c = b, index } = this;
    return this.rest ? 0 : Math.max(0, Math.min(a.length, b.length, c.length) - index);
  }

  private handOver(): NarrowZip {
    this.directRows = 0;
    this.rest ??= this.zipRest();
    return this.rest;
  }

  private zipRest(): NarrowZip {
    const { a, b, c, index } = this;
    const readers = (c ? [a, b, c] : [a, b]).map((items) => readArray(items, index));
    return new NarrowZip(this.plan, readers, index);
  }
}
