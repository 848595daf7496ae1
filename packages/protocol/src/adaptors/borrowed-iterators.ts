import { AsyncIteratorBase } from "../bases/async-iterator-base.js";
import { IteratorBase } from "../bases/iterator-base.js";
import { remainingOf } from "../bases/skip.js";
import type { AnyIterator } from "../inputs/iterator-behind.js";
import { ended } from "../inputs/step.js";
import { SOURCE, unwrapBorrowed } from "../inputs/unwrap-borrowed.js";
import type { NativeIterator } from "../skippable-iterator.js";
import { type AsyncReducer, collectAsync, forEachAsync, reduceAsync } from "./async-folds.js";
import { OneInputAdaptor } from "./one-input-adaptor.js";

const INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** What `borrow` returns for a sync or bare iterator. It adds the symbols that the source has. */
export const BorrowedIterator: new (source: AnyIterator) => object =
  class extends IteratorBase<unknown> {
    declare readonly [SOURCE]: AnyIterator;

    constructor(source: AnyIterator) {
      super();
      this[SOURCE] = source;
    }

    override next(): IteratorResult<unknown> {
      return this[SOURCE].next() as IteratorResult<unknown>;
    }

    override return(): IteratorResult<unknown> {
      return ended();
    }

    override throw(error?: unknown): never {
      throw error;
    }

    override drop(count: number): NativeIterator<unknown> {
      return new HelperRunner(this).drop(count);
    }

    override reduce<R>(
      reducer: (result: R, item: unknown, index: number) => R,
      ...initial: [R?]
    ): R {
      return helpersOf(this).reduce(reducer, ...initial);
    }

    override forEach(callback: (item: unknown, index: number) => void): void {
      return helpersOf(this).forEach(callback);
    }

    override toArray(): unknown[] {
      return helpersOf(this).toArray();
    }

    [INSPECT](): string {
      return `Iterator ${summarize(this)}`;
    }
  };

/** What `borrow` returns for an async iterator. */
export const AsyncBorrowedIterator: new (source: AnyIterator) => object =
  class extends AsyncIteratorBase {
    declare readonly [SOURCE]: AnyIterator;

    constructor(source: AnyIterator) {
      super();
      this[SOURCE] = source;
    }

    next(): Promise<IteratorResult<unknown>> {
      return this[SOURCE].next() as Promise<IteratorResult<unknown>>;
    }

    async return(): Promise<IteratorResult<unknown>> {
      return ended();
    }

    async throw(error?: unknown): Promise<never> {
      throw error;
    }

    forEach(callback: (item: unknown, index: number) => unknown): Promise<void> {
      return forEachAsync(this, callback);
    }

    reduce<R>(reducer: AsyncReducer<R, unknown>, ...initial: [R?]): Promise<R> {
      return reduceAsync(this, reducer, initial);
    }

    toArray(): Promise<unknown[]> {
      return collectAsync(this);
    }

    [INSPECT](): string {
      return `AsyncIterator ${summarize(this)}`;
    }
  };

/**
 * What runs the folds of a borrowed iterator. A bare one may turn out to be async, which only its
 * first step shows. The overloads of `borrow` then promise the async helpers.
 */
function helpersOf(borrowed: Iterator<unknown>): HelperRunner {
  if (Symbol.iterator in unwrapBorrowed(borrowed)) return new HelperRunner(borrowed);
  const unread = [borrowed.next()];
  const isAsync = typeof (unread[0] as Partial<Promise<unknown>> | undefined)?.then === "function";
  const rewound = {
    next: () => (unread.length > 0 ? unread.pop() : borrowed.next()),
  } as Iterator<unknown>;
  return isAsync ? (new AsyncBorrowedIterator(rewound) as HelperRunner) : new HelperRunner(rewound);
}

function summarize(borrowed: object): string {
  return `[borrow] { remaining: ${remainingOf(borrowed) ?? "unknown"} }`;
}

/** Runs the helpers of a borrowed iterator. Unlike that, it stays finished once it is closed. */
class HelperRunner extends OneInputAdaptor<unknown> {
  protected get caller(): string {
    return "borrow";
  }

  protected pull(): unknown {
    return this.read();
  }

  protected override jump(count: number): number {
    return this.skipInput(count);
  }

  protected measure(atLeast?: number): number | undefined {
    return remainingOf(this.input, atLeast);
  }

  protected override canForwardFold(): boolean {
    return true;
  }
}
