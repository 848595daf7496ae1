import type { Source } from "@sundries/protocol";
import { checkIndex, open, Skippable } from "@sundries/protocol/internal-sync";
import { refuseEndless } from "../arguments/endless.js";
import type { Arrangements } from "../arrangements.js";
import { pullFirst } from "../buffers/collect.js";

/** One way of ordering rows. A row is a list of positions in a pool of items. */
export interface Order {
  /** The number of items in a row. */
  readonly width: number;
  readonly isEmpty: boolean;
  /** About how many operations on bigints `unrank` is worth, at worst. */
  readonly unrankCost: number;
  countRows(): bigint;
  /** The state of the row of this rank, which exists. The row's positions come first in it. */
  unrank(rank: bigint): number[];
  /** Changes a state into that of the next row. False if there is none. */
  increment(state: number[]): boolean;
}

/** Iterates over the rows of `order`. Nothing checks that they are of the type `Row`. */
export function arrange<Row>(
  caller: string,
  pool: readonly unknown[],
  order: Order,
): Arrangements<Row> {
  return new RankedIterator<Row>(caller, pool, order);
}

/** Copies a source's items, because rows draw on them in any order. */
export function readPool(caller: string, source: Source<unknown>): unknown[] {
  const iterator = open(caller, source);
  refuseEndless(caller, iterator);
  return pullFirst(iterator, Infinity);
}

/** How many rows can be read in the time of one of the operations in `unrankCost`. */
const STEPS_PER_OPERATION = 10;

/** Surely fewer rows than are left, when those are too many to count exactly. */
const HUGE_LOWER_BOUND = 4_503_599_627_370_496; // 2^52

class RankedIterator<Row> extends Skippable<Row> {
  private readonly name: string;
  private readonly pool: readonly unknown[];
  private readonly order: Order;
  private total: bigint | undefined;
  /** The rank of the next row is the sum of these two, so that a step costs no bigint. */
  private jumpedTo = 0n;
  private steps = 0;
  /** The number of rows from `jumpedTo` on, rounded. */
  private ahead: number | undefined;
  /** The state of the next row, in the form that `order` uses. */
  private state: number[];
  private finished: boolean;
  /** Copied for each row. It can hold any item, so filling the copy never converts it. */
  private blank: unknown[] | undefined;

  constructor(name: string, pool: readonly unknown[], order: Order) {
    super();
    this.name = name;
    this.pool = pool;
    this.order = order;
    this.finished = order.isEmpty;
    this.state = order.isEmpty ? [] : order.unrank(0n);
  }

  protected override get caller(): string {
    return this.name;
  }

  get size(): bigint {
    this.total ??= this.order.isEmpty ? 0n : this.order.countRows();
    return this.total;
  }

  at(index: number | bigint): Row | undefined {
    if (typeof index !== "bigint") checkIndex("at", "the index", index);
    if (index >= this.size || index < -this.size) return undefined;
    return this.row(this.order.unrank(BigInt(index) + (index < 0 ? this.size : 0n)));
  }

  override next(): IteratorResult<Row, undefined> {
    const done = this.finished;
    let value: Row | undefined;
    if (!done) {
      value = this.row(this.state);
      this.steps++;
      if (!this.order.increment(this.state)) this.finished = true;
    }
    return { value, done } as IteratorResult<Row, undefined>;
  }

  override return(): IteratorResult<Row, undefined> {
    this.finished = true;
    return { value: undefined, done: true };
  }

  override skip(count: number): number {
    if (count <= STEPS_PER_OPERATION * this.order.unrankCost) return this.stepOver(count);
    const left = this.finished ? 0n : this.size - this.jumpedTo - BigInt(this.steps);
    if (count >= left) {
      this.finished = true;
      return Number(left);
    }
    this.jumpedTo += BigInt(this.steps) + BigInt(count);
    this.steps = 0;
    this.ahead = undefined;
    this.state = this.order.unrank(this.jumpedTo);
    return count;
  }

  override remaining(atLeast?: number): number | undefined {
    if (this.finished) return 0;
    this.ahead ??= Number(this.size - this.jumpedTo);
    if (this.ahead <= Number.MAX_SAFE_INTEGER) return this.ahead - this.steps;
    return atLeast === undefined ? undefined : HUGE_LOWER_BOUND;
  }

  private stepOver(count: number): number {
    let skipped = 0;
    for (; skipped < count && !this.finished; skipped++) {
      this.finished = !this.order.increment(this.state);
    }
    this.steps += skipped;
    return skipped;
  }

  private row(state: readonly number[]): Row {
    const pool = this.pool;
    const { width } = this.order;
    // An array of known length is allocated inline, several times faster than the general way.
    if (width >= 2 && width <= 4) {
      const a = pool[state[0] as number];
      const b = pool[state[1] as number];
      if (width === 2) return [a, b] as Row;
      const c = pool[state[2] as number];
      return (width === 3 ? [a, b, c] : [a, b, c, pool[state[3] as number]]) as Row;
    }
    this.blank ??= Array.from({ length: width });
    const row = this.blank.slice();
    for (let place = 0; place < width; place++) row[place] = pool[state[place] as number];
    return row as Row;
  }
}
