import type { ItemOf, LazyIterator, Source } from "@sundries/protocol";
import {
  checkFunction,
  END,
  isEnd,
  OneInputAdaptor,
  open,
  remainingOf,
} from "@sundries/protocol/internal-sync";

/**
 * Transforms items lazily: `forEach` runs its side effects, and `drain` does not.
 * It yields `transform(item)` for each item. `transform` is never called for an item that is
 * skipped, and gets no index.
 *
 * @example
 * [...map("ab", (letter) => letter.toUpperCase())]; // => ["A", "B"]
 * nth(map(count(), (n) => n * 2), 1e15); // => 2e15
 */
export function map<S extends Source<unknown>, Result>(
  source: S,
  transform: (item: ItemOf<S>) => Result,
): LazyIterator<Result> {
  checkFunction("map", "the callback", transform);
  return new Mapped(open("map", source as Source<ItemOf<S>>), transform);
}

class Mapped<In, Out> extends OneInputAdaptor<In, Out> {
  private readonly transform: (item: In) => Out;

  constructor(input: Iterator<In>, transform: (item: In) => Out) {
    super(input);
    this.transform = transform;
  }

  protected get caller(): string {
    return "map";
  }

  protected pull(): Out | typeof END {
    const item = this.read();
    return isEnd(item) ? END : this.convert(item);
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

  protected override convert(item: In): Out {
    const { transform } = this;
    return transform(item);
  }
}
