import { checkInteger, outOfRange } from "@sundries/protocol/internal-sync";
import { READER } from "./storage/kinds.js";
import type { Reader } from "./storage/reader.js";
import type { View } from "./types/views.js";
import { StridedView } from "./views/strided-view.js";

/**
 * The integers from `start` (or 0) up to but not including `stop`, as a view with no storage. `includes`
 * and `indexOf` take constant time, on its slices too.
 *
 * @example
 * range(10).slice(5, 2, -1).toArray(); // => [5, 4, 3]
 * range(0, 1e15, 7).includes(7e13); // => true
 */
export function range(stop: number): View<number, number[], undefined>;
export function range(
  start: number,
  stop: number,
  step?: number,
): View<number, number[], undefined>;
export function range(...bounds: (number | undefined)[]): View<number, number[], undefined> {
  const [start, stop, step = 1] = bounds.length > 1 ? bounds : [0, bounds[0]];
  checkInteger("range", "start", start);
  checkInteger("range", "stop", stop);
  checkInteger("range", "step", step);
  if (step === 0) throw outOfRange("range", "a step other than zero", step);
  // In bigints, because the distance between two safe integers may not be one.
  const distance = (BigInt(stop) - BigInt(start)) * BigInt(Math.sign(step));
  const length = distance > 0n ? Number((distance - 1n) / BigInt(Math.abs(step)) + 1n) : 0;
  checkInteger("range", "the length", length);
  const integers = new Progression(start, step, length);
  return new RangeView(undefined, READER, integers, { start: 0, step: 1, size: length });
}

class Progression implements Reader<number> {
  readonly length: number;
  private readonly start: number;
  private readonly step: number;

  constructor(start: number, step: number, length: number) {
    this.length = length;
    // An unused start or step is reset, so that equal ranges are deep-equal. `+ 0` turns -0 into 0.
    this.start = length > 0 ? start + 0 : 0;
    this.step = length > 1 ? step : 1;
  }

  read(index: number): number {
    const offset = index * this.step;
    if (Math.abs(offset) <= Number.MAX_SAFE_INTEGER) return this.start + offset;
    return Number(BigInt(this.start) + BigInt(index) * BigInt(this.step));
  }

  probe(): void {}
}

class RangeView extends StridedView<number, number[], undefined> {
  protected override search(wanted: number, start: number): number {
    if (!Number.isInteger(wanted) || start >= this.length) return -1;
    const first = BigInt(this.read(0));
    const step = this.length > 1 ? BigInt(this.read(1)) - first : 1n;
    const index = Number((BigInt(wanted) - first) / step);
    return index >= start && index < this.length && this.read(index) === wanted ? index : -1;
  }
}
