import {
  checkFunction,
  checkIndex,
  checkString,
  END,
  isEnd,
  wrongType,
} from "@sundries/protocol/internal-sync";
import { collectionBase } from "../values/collection-base.js";

type Test<T, Self> = (item: T, index: number, view: Self) => unknown;

type Combine<Total, T, Self> = (total: Total, item: T, index: number, view: Self) => Total;

const ViewBase: new () => object = /* @__PURE__ */ collectionBase(
  "View",
  "source",
  "kind",
  "storage",
  "start",
  "step",
  "size",
);

/** The methods that views share with arrays, built on `scan`. */
export abstract class Scanner<T> extends ViewBase {
  /** Visits the items from `start` until `visit` returns a truthy value. Gives its index, or -1. */
  abstract scan(visit: (item: T, index: number) => unknown, start?: number): number;

  forEach(visit: Test<T, this>, thisArg?: unknown): void {
    checkFunction("forEach", "the callback", visit);
    this.scan((item, index) => void visit.call(thisArg, item, index, this));
  }

  reduce(combine: Combine<T, T, this>): T;
  reduce<Total>(combine: Combine<Total, T, this>, initial: Total): Total;
  reduce<Total>(combine: Combine<Total | T, T, this>, ...initial: [] | [Total]): Total | T {
    checkFunction("reduce", "the callback", combine);
    let total: Total | T | typeof END = initial.length === 0 ? END : initial[0];
    this.scan((item, index) => {
      total = isEnd(total) ? item : combine(total, item, index, this);
    });
    if (isEnd(total)) throw wrongType("reduce", "an initial value for an empty view", undefined);
    return total;
  }

  find<U extends T>(
    test: (item: T, index: number, view: this) => item is U,
    thisArg?: unknown,
  ): U | undefined;
  find(test: Test<T, this>, thisArg?: unknown): T | undefined;
  find(test: Test<T, this>, thisArg?: unknown): T | undefined {
    checkFunction("find", "the test", test);
    let last: T | undefined;
    const found = this.scan((item, index) => {
      last = item;
      return test.call(thisArg, item, index, this);
    });
    return found < 0 ? undefined : last;
  }

  findIndex(test: Test<T, this>, thisArg?: unknown): number {
    checkFunction("findIndex", "the test", test);
    return this.scan((item, index) => test.call(thisArg, item, index, this));
  }

  some(test: Test<T, this>, thisArg?: unknown): boolean {
    checkFunction("some", "the test", test);
    return this.scan((item, index) => test.call(thisArg, item, index, this)) >= 0;
  }

  every(test: Test<T, this>, thisArg?: unknown): boolean {
    checkFunction("every", "the test", test);
    return this.scan((item, index) => !test.call(thisArg, item, index, this)) < 0;
  }

  indexOf(wanted: T, fromIndex = 0): number {
    const start = startOf(this, "indexOf", fromIndex);
    return Number.isNaN(wanted) ? -1 : this.search(wanted, start);
  }

  includes(wanted: T, fromIndex = 0): boolean {
    return this.search(wanted, startOf(this, "includes", fromIndex)) >= 0;
  }

  join(separator = ","): string {
    checkString("join", "the separator", separator);
    return this.toArray().join(separator);
  }

  toArray(): T[] {
    const items: T[] = [];
    this.scan((item) => void items.push(item));
    return items;
  }

  toJSON(): T[] {
    return this.toArray();
  }

  override toString(): string {
    return this.join();
  }

  /** The first index from `start` at which the item is `wanted`, `NaN` too, or -1. */
  protected search(wanted: T, start: number): number {
    return this.scan((item) => isSame(item, wanted), start);
  }
}

function startOf<T>(
  view: Scanner<T> & { length?: number },
  caller: string,
  fromIndex: number,
): number {
  checkIndex(caller, "fromIndex", fromIndex);
  // Adding 0 turns -0 into 0.
  if (fromIndex >= 0) return fromIndex + 0;
  // A filtered view has to be counted.
  return Math.max(fromIndex + (view.length ?? view.reduce((count) => count + 1, 0)), 0);
}

/** Equality as `includes` has it. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}
