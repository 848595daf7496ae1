import { remainingOf } from "@sundries/protocol/internal-sync";

/**
 * The arithmetic of a slice whose bounds are not negative. It consumes its input as CPython's
 * `islice` does: up to `stop`, or up to `start` if that is further, and no more.
 */
export class Stride {
  /** The input items to skip before the next one that is kept, or before the end. */
  gap: number;
  /** The input items that will still be consumed. */
  private budget: number;
  private readonly step: number;

  constructor(start: number, stop: number, step: number) {
    this.gap = start;
    this.budget = Math.max(start, stop);
    this.step = step;
  }

  /** Whether an item follows the gap, if the input lasts. */
  hasItem(): boolean {
    return this.gap < this.budget;
  }

  /** How many items are kept out of the next `available` input items. */
  keptOf(available: number): number {
    const reach = Math.min(available, this.budget);
    return reach > this.gap ? Math.ceil((reach - this.gap) / this.step) : 0;
  }

  /** How many items are left of this input. Given `atLeast`, a lower bound will do. */
  measure(input: object, atLeast?: number): number | undefined {
    const available = remainingOf(input, atLeast === undefined ? undefined : this.costOf(atLeast));
    if (available !== undefined) return this.keptOf(available);
    return this.hasItem() ? undefined : 0;
  }

  /**
   * How many input items `count` calls of `next()` consume, if the input lasts. `count` is not 0.
   */
  costOf(count: number): number {
    return Math.min(this.budget, this.gap + (count - 1) * this.step + 1);
  }

  /** Moves on, after consuming this many input items and keeping the last. */
  consume(items: number): void {
    this.budget -= items;
    this.gap = Math.min(this.step - 1, this.budget);
  }
}
