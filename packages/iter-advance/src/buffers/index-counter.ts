import { checkInteger, outOfRange } from "@sundries/protocol/internal-sync";

/** The index that `enumerate` gives next. */
export class IndexCounter {
  private next: number;

  constructor(start: number) {
    checkInteger("enumerate", "start", start);
    // Adding 0 turns -0 into 0.
    this.next = start + 0;
  }

  /** Uses up this many indices, and returns the first. */
  take(count: number): number {
    const { next } = this;
    if (count - 1 > Number.MAX_SAFE_INTEGER - next) {
      throw outOfRange("enumerate", "an index below 2^53", 2 ** 53, "zip with count(0n)");
    }
    this.next = next + count;
    return next;
  }
}
