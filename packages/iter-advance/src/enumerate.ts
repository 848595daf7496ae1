import type { ItemOf, LazyIterator, Source } from "@sundries/protocol";
import { END, isEnd, OneInputAdaptor, open, remainingOf } from "@sundries/protocol/internal-sync";
import { IndexCounter } from "./buffers/index-counter.js";

/**
 * Yields `[index, item]` for each item, counting from `start`. It jumps if the source can.
 *
 * @example
 * [...enumerate("ab", 1)]; // => [[1, "a"], [2, "b"]]
 * nth(enumerate(count(0, 2)), 1e15); // => [1e15, 2e15]
 */
export function enumerate<S extends Source<unknown>>(
  source: S,
  start: number = 0,
): LazyIterator<[index: number, item: ItemOf<S>]> {
  const indices = new IndexCounter(start);
  return new Enumerated(open("enumerate", source as Source<ItemOf<S>>), indices);
}

class Enumerated<T> extends OneInputAdaptor<T, [number, T]> {
  private readonly indices: IndexCounter;

  constructor(input: Iterator<T>, indices: IndexCounter) {
    super(input);
    this.indices = indices;
  }

  protected get caller(): string {
    return "enumerate";
  }

  protected pull(): [number, T] | typeof END {
    const item = this.read();
    return isEnd(item) ? END : this.convert(item);
  }

  protected override jump(count: number): number {
    const skipped = this.skipInput(count);
    this.indices.take(skipped);
    return skipped;
  }

  protected measure(atLeast?: number): number | undefined {
    return remainingOf(this.input, atLeast);
  }

  protected override canForwardFold(): boolean {
    return true;
  }

  protected override convert(item: T): [number, T] {
    return [this.indices.take(1), item];
  }
}
