import {
  checkFunction,
  checkIndex,
  checkString,
  END,
  isEnd,
  wrongType,
} from "@sundries/protocol/internal";

type Test<Self> = (item: unknown, index: number, view: Self) => unknown;

export type Combine<Self> = (total: unknown, ...rest: Parameters<Test<Self>>) => unknown;

/** The methods that views share with arrays, built on `scan` and `fold`. */
export abstract class Scanner {
  /** Visits the items from `start` until `visit` returns a truthy value. Gives its index, or -1. */
  abstract scan(visit: (item: unknown, index: number) => unknown, start?: number): number;
  /** `reduce` with an initial value. */
  abstract fold(combine: Combine<this>, total: unknown): unknown;
  abstract count(): number;

  forEach(visit: Test<this>, thisArg?: unknown): void {
    checkFunction("forEach", "the callback", visit);
    this.scan((item, index) => void visit.call(thisArg, item, index, this));
  }

  reduce(combine: Combine<this>, ...initial: unknown[]): unknown {
    checkFunction("reduce", "the callback", combine);
    if (initial.length > 0) return this.fold(combine, initial[0]);
    const result = this.fold(
      (total, item, i) => (i > 0 ? combine(total, item, i, this) : item),
      END,
    );
    if (isEnd(result)) throw wrongType("reduce", "an initial value for an empty view", undefined);
    return result;
  }

  find(test: Test<this>, thisArg?: unknown): unknown {
    checkFunction("find", "the test", test);
    let last: unknown;
    const found = this.scan((item, index) => {
      last = item;
      return test.call(thisArg, item, index, this);
    });
    return found < 0 ? undefined : last;
  }

  findIndex(test: Test<this>, thisArg?: unknown): number {
    checkFunction("findIndex", "the test", test);
    return this.scan((item, index) => test.call(thisArg, item, index, this));
  }

  some(test: Test<this>, thisArg?: unknown): boolean {
    checkFunction("some", "the test", test);
    return this.findIndex(test, thisArg) >= 0;
  }

  every(test: Test<this>, thisArg?: unknown): boolean {
    checkFunction("every", "the test", test);
    return this.scan((item, index) => !test.call(thisArg, item, index, this)) < 0;
  }

  indexOf(wanted: unknown, fromIndex = 0): number {
    const start = this.startOf("indexOf", fromIndex);
    return Number.isNaN(wanted) ? -1 : this.search(wanted, start);
  }

  includes(wanted: unknown, fromIndex = 0): boolean {
    return this.search(wanted, this.startOf("includes", fromIndex)) >= 0;
  }

  join(separator = ","): string {
    checkString("join", "the separator", separator);
    return this.toArray().join(separator);
  }

  toArray(): unknown[] {
    const items: unknown[] = [];
    this.scan((item) => void items.push(item));
    return items;
  }

  toJSON(): unknown[] {
    return this.toArray();
  }

  toString(): string {
    return this.join();
  }

  /** The first index from `start` at which the item is `wanted`, `NaN` too, or -1. */
  protected search(wanted: unknown, start: number): number {
    return this.scan((item) => isSame(item, wanted), start);
  }

  private startOf(caller: string, fromIndex: number): number {
    checkIndex(caller, "fromIndex", fromIndex);
    return Math.max(0, fromIndex < 0 ? fromIndex + this.count() : fromIndex);
  }
}

/** Equality as `includes` has it. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}
