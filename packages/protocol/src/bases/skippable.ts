import { checkCount, checkFunction } from "../arguments/checks.js";
import { wrongType } from "../arguments/errors.js";
import type { SkippableIterator } from "../skippable-iterator.js";
import { KeyedIterator } from "./protocol-keys.js";

/** A run of `reduce`, `forEach` or `toArray`, which is handed to whatever can run the loop best. */
export interface Fold<T> {
  readonly visit: (result: unknown, item: T, index: number) => unknown;
  result: unknown;
  /** The number of items visited. */
  index: number;
  /** Set during a visit, by an adaptor that wants no more items for now. */
  halted: boolean;
}

/**
 * The base of an iterator that defines `next`, `return`, `skip` and `remaining`. It gives the
 * protocol's symbols, printing, and those of the standard helpers that we can do better.
 */
export abstract class Skippable<T> extends KeyedIterator<T> {
  /** The function that made this iterator, for printing and error messages. */
  protected get caller(): string {
    return "iter";
  }

  abstract override return(): IteratorResult<T, undefined>;

  override drop(count: number): SkippableIterator<T> {
    // The standard coerces this argument, where our own functions would refuse it.
    return closingOnError(this, () => new Dropped(this, Math.trunc(count)));
  }

  override reduce<R = T>(reducer: (result: R, item: T, index: number) => R, ...initial: [R?]): R {
    return closingOnError(this, () => {
      checkFunction("reduce", "the callback", reducer);
      const fold = { visit: reducer, result: initial[0], index: 0, halted: false } as Fold<T>;
      if (initial.length === 0) {
        const step = this.next();
        if (step.done) throw wrongType("reduce", "an item or an initial value", undefined);
        fold.result = step.value;
        fold.index++;
      }
      this.feed(fold);
      return fold.result as R;
    });
  }

  override forEach(callback: (item: T, index: number) => void): void {
    closingOnError(this, () => checkFunction("forEach", "the callback", callback));
    this.reduce<unknown>((_, item, index) => callback(item, index), 0);
  }

  override toArray(): T[] {
    const items: T[] = [];
    this.reduce((_, item) => items.push(item), 0);
    return items;
  }

  /** Visits items until they end or the fold is halted. It closes nothing if a visit throws. */
  feed(fold: Fold<T>): void {
    const { visit } = fold;
    while (!fold.halted) {
      const step = this.next();
      if (step.done) return;
      fold.result = visit(fold.result, step.value, fold.index++);
      this.rush?.(fold);
    }
  }

  /**
   * Visits as many items as it can without `next()`, which is left to meet ends and errors. A visit
   * may call this iterator or change its source, so the loop stores its position before each, and
   * reads that, the bounds and `fold.halted` again after it.
   */
  protected rush?(fold: Fold<T>): void;
}

function closingOnError<R>(iterator: { return(): unknown }, work: () => R): R {
  try {
    return work();
  } catch (error) {
    try {
      iterator.return();
    } catch {}
    throw error;
  }
}

/** What `drop` returns. Its input keeps the closing rules, so it has none to keep itself. */
class Dropped<T> extends Skippable<T> {
  declare private readonly input: Skippable<T>;
  /** The items still to be dropped. */
  declare private gap: number;

  constructor(input: Skippable<T>, gap: number) {
    super();
    checkCount("drop", "the count", gap);
    this.input = input;
    this.gap = gap;
  }

  protected override get caller(): string {
    return "drop";
  }

  override next(): IteratorResult<T, undefined> {
    return this.pastGap().next();
  }

  override return(): IteratorResult<T, undefined> {
    return this.input.return();
  }

  override skip(count: number): number {
    return count && this.pastGap().skip(count);
  }

  override remaining(enough?: number): number | undefined {
    const left = this.input.remaining(enough && enough + this.gap);
    return left && (left > this.gap ? left - this.gap : 0);
  }

  override feed(fold: Fold<T>): void {
    this.pastGap().feed(fold);
  }

  private pastGap(): Skippable<T> {
    const { input, gap } = this;
    this.gap = 0;
    if (gap > 0) input.skip(gap);
    return input;
  }
}
