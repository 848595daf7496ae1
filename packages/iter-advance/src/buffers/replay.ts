import { END } from "@sundries/protocol/internal-sync";
import { endlessError } from "../arguments/endless.js";

/** The passes of a cycle after its first. */
export class Replay<T> {
  /** The items of the first pass. */
  readonly items: T[] = [];
  /** The passes that are not complete, counting the current one. */
  private passes: number;
  private index = 0;

  constructor(passes: number) {
    this.passes = passes;
  }

  take(): T | typeof END {
    const { items } = this;
    if (this.passes === 0 || items.length === 0) return END;
    const item = items[this.index++] as T;
    if (this.index === items.length) {
      this.index = 0;
      this.passes--;
    }
    return item;
  }

  /** Skips up to `count` items, and returns how many. */
  skip(count: number): number {
    const { length } = this.items;
    const skipped = Math.min(count, this.measure(0));
    if (skipped === 0) return 0;
    if (skipped === Infinity) throw endlessError("advance");
    const index = this.index + (skipped % length);
    this.passes -= Math.floor(skipped / length) + Math.floor(index / length);
    this.index = index % length;
    return skipped;
  }

  /** The number of items left in all passes, given those that the first still has. */
  measure(unread: number): number;
  measure(unread: number | undefined): number | undefined;
  measure(unread: number | undefined): number | undefined {
    if (this.passes === Infinity && this.items.length > 0) return Infinity;
    if (unread === undefined || unread === Infinity) return unread;
    const length = this.items.length + unread;
    return length === 0 ? 0 : unread + this.passes * length - this.index;
  }
}
