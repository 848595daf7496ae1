import type { SkippableIterator } from "@sundries/protocol";
import { SKIP, Skippable } from "@sundries/protocol/internal-sync";

/** Gives what an item becomes, or `SKIP` if it is left out. */
export type Sieve<From, To> = (item: From) => To | typeof SKIP;

/** Iterates a filtered view. It must test each item, so it skips by stepping. */
export class FilteredIterator<T> extends Skippable<T> {
  private readonly input: SkippableIterator<unknown>;
  /** `undefined` once finished. */
  private sieve: Sieve<unknown, T> | undefined;

  constructor(input: SkippableIterator<unknown>, sieve: Sieve<unknown, T>) {
    super();
    this.input = input;
    this.sieve = sieve;
  }

  protected override get caller(): string {
    return "filter";
  }

  override next(): IteratorResult<T, undefined> {
    try {
      for (let step = this.input.next(); !step.done && this.sieve; step = this.input.next()) {
        const value = this.sieve(step.value);
        if (value !== SKIP) return { value, done: false };
      }
    } catch (error) {
      this.return();
      throw error;
    }
    return this.return();
  }

  override return(): IteratorResult<T, undefined> {
    this.sieve = undefined;
    return this.input.return() as IteratorResult<T, undefined>;
  }

  override skip(count: number): number {
    let skipped = 0;
    while (skipped < count && !this.next().done) skipped++;
    return skipped;
  }

  override remaining(): number | undefined {
    return this.sieve ? undefined : 0;
  }
}
