import type { ItemOf, LazyIterator, Source } from "@sundries/protocol";
import { checkFunction, END, isEnd, OneInputAdaptor, open } from "@sundries/protocol/internal-sync";

/**
 * Yields the items that pass `test`. A type guard narrows them. `test` gets no index, and runs for
 * skipped items too.
 *
 * @example
 * const words = filter(["a", null, "b"], (item) => item !== null);
 * [...map(words, (word) => word.toUpperCase())]; // => ["A", "B"]
 */
export function filter<S extends Source<unknown>, Kept extends ItemOf<S>>(
  source: S,
  test: (item: ItemOf<S>) => item is Kept,
): LazyIterator<Kept>;
export function filter<S extends Source<unknown>>(
  source: S,
  test: (item: ItemOf<S>) => unknown,
): LazyIterator<ItemOf<S>>;
export function filter<T>(source: Source<T>, test: (item: T) => unknown): LazyIterator<T> {
  checkFunction("filter", "the test", test);
  return new Filtered(open("filter", source), test);
}

class Filtered<T> extends OneInputAdaptor<T> {
  private readonly test: (item: T) => unknown;

  constructor(input: Iterator<T>, test: (item: T) => unknown) {
    super(input);
    this.test = test;
  }

  protected get caller(): string {
    return "filter";
  }

  protected pull(): T | typeof END {
    const { test } = this;
    let item = this.read();
    while (!isEnd(item) && !test(item)) item = this.read();
    return item;
  }

  protected measure(): undefined {
    return undefined;
  }
}
