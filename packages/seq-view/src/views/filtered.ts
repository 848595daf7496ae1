import type { SkippableIterator } from "@sundries/protocol";
import { checkFunction, SKIP } from "@sundries/protocol/internal-sync";
import { FilteredIterator, type Sieve } from "../iteration/filtered-iterator.js";
import type { FilteredView } from "../types/views.js";
import { hide, showItems } from "../values/contents.js";
import { Scanner } from "./scanner.js";

/** What filtering needs of a view. */
interface Input {
  [Symbol.iterator](): SkippableIterator<unknown>;
  scan(visit: (item: unknown) => unknown): number;
  reversed(): Input;
}

/** The class behind `FilteredView`. */
export class Filtered<T> extends Scanner<T> implements FilteredView<T> {
  // The constructor defines both with `hide`.
  private readonly input!: Input;
  private readonly sieve!: Sieve<unknown, T>;

  constructor(input: Input, sieve: Sieve<unknown, T>) {
    super();
    hide(this, "input", input);
    hide(this, "sieve", sieve);
    showItems(this);
  }

  [Symbol.iterator](): IterableIterator<T> {
    return new FilteredIterator(this.input[Symbol.iterator](), this.sieve);
  }

  reversed(): FilteredView<T> {
    return new Filtered(this.input.reversed(), this.sieve);
  }

  filter<U extends T>(test: (item: T) => item is U): FilteredView<U>;
  filter(test: (item: T) => unknown): FilteredView<T>;
  filter(test: (item: T) => unknown): FilteredView<T> {
    checkFunction("filter", "the test", test);
    return this.andThen((item) => (test(item) ? item : SKIP));
  }

  map<U>(transform: (item: T) => U): FilteredView<U> {
    checkFunction("map", "the callback", transform);
    return this.andThen(transform);
  }

  scan(visit: (item: T, index: number) => unknown, start = 0): number {
    let index = -1;
    const found = this.input.scan((item) => {
      const kept = this.sieve(item);
      return kept !== SKIP && ++index >= start && visit(kept, index);
    });
    return found < 0 ? -1 : index;
  }

  private andThen<U>(next: Sieve<T, U>): FilteredView<U> {
    const { sieve } = this;
    return new Filtered<U>(this.input, (item) => {
      const kept = sieve(item);
      return kept === SKIP ? SKIP : next(kept);
    });
  }
}
