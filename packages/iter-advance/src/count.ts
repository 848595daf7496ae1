import type { LazyIterator } from "@sundries/protocol";
import {
  Adaptor,
  badNumber,
  type Closable,
  outOfRange,
  wrongType,
} from "@sundries/protocol/internal-sync";
import { endlessError } from "./arguments/endless.js";

/**
 * Counts from `start` by `step`, without end. Item `i` is `start + i * step`, so a fractional step
 * gathers no error, and a jump lands on exactly the value that stepping would. Where numbers grow
 * too coarse for the step, it throws a `RangeError`.
 *
 * @example
 * [...slice(count(10, -5), 0, 3)]; // => [10, 5, 0]
 * nth(count(0, 0.1), 10); // => 1
 * nth(count(2n ** 64n), 1); // => 18446744073709551617n
 */
export function count(start?: number, step?: number): LazyIterator<number>;
export function count(start: bigint, step?: bigint): LazyIterator<bigint>;
export function count(
  start: number | bigint = 0,
  step: number | bigint = typeof start === "bigint" ? 1n : 1,
): LazyIterator<number | bigint> {
  if (typeof start === "bigint") {
    if (typeof step === "bigint") return new BigIntCount(start, step);
    throw wrongType("count", "step to be a bigint, as start is", step);
  }
  checkFinite("start", start);
  checkFinite("step", step);
  return new NumberCount(start, step);
}

function checkFinite(name: string, value: unknown): asserts value is number {
  if (Number.isFinite(value)) return;
  throw badNumber("count", `${name} to be a finite number`, value);
}

/** More items than a loop would step through. */
const OUT_OF_REACH = 4_294_967_296; // 2^32

abstract class Count<T> extends Adaptor<T> {
  protected get caller(): string {
    return "count";
  }

  protected abstract move(items: number): void;

  protected override jump(items: number): number {
    if (items === Infinity && this.measure() === Infinity) throw endlessError("advance");
    this.move(items);
    return items;
  }

  protected measure(): number | undefined {
    return Infinity;
  }

  protected release(): Closable[] {
    return [];
  }
}

class NumberCount extends Count<number> {
  private readonly start: number;
  private readonly stride: number;
  private index: number;
  private readonly end: number;

  constructor(start: number, step: number) {
    super();
    this.start = start;
    this.stride = step;
    this.index = 0;
    this.end = countable(start, step);
  }

  protected pull(): number {
    const item = this.start + this.index * this.stride;
    this.move(1);
    return item;
  }

  protected move(items: number): void {
    this.index += items;
    if (this.index > this.end) {
      const expected = "a number that is fine enough for the step";
      throw outOfRange(
        "count",
        expected,
        this.start + this.end * this.stride,
        "count with bigints",
      );
    }
  }

  // It counts as endless while its `RangeError` is further off than any loop would go.
  protected override measure(): number | undefined {
    return this.end - this.index > OUT_OF_REACH ? Infinity : undefined;
  }
}

/** How many items come before the first that would be a rounded integer, or could be a repeat. */
function countable(start: number, step: number): number {
  const size = Math.abs(step);
  if (size === 0) return Number.MAX_SAFE_INTEGER;
  let highest = Math.min(size * 2 ** 52, Number.MAX_VALUE);
  if (Number.isSafeInteger(start) && Number.isSafeInteger(step)) {
    // Multiples of a power of two stay exact for that much longer.
    let unit = 1;
    while (start % (2 * unit) === 0 && step % (2 * unit) === 0) unit *= 2;
    highest = Number.MAX_SAFE_INTEGER * unit;
  }
  if (Math.abs(start) > highest) return 1;
  const room = highest - Math.max(0, Math.sign(step) * start);
  return Math.min(Math.floor(room / size) + 1, Number.MAX_SAFE_INTEGER);
}

class BigIntCount extends Count<bigint> {
  private item: bigint;
  private readonly stride: bigint;

  constructor(start: bigint, step: bigint) {
    super();
    this.item = start;
    this.stride = step;
  }

  protected pull(): bigint {
    const { item } = this;
    this.item = item + this.stride;
    return item;
  }

  protected move(items: number): void {
    this.item += BigInt(items) * this.stride;
  }
}
