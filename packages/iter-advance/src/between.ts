import type { ItemOf, LazyIterator, Source } from "@sundries/protocol";
import { END, isEnd, OneInputAdaptor, open, remainingOf } from "@sundries/protocol/internal-sync";
import { type Boundaries, checkBoundaries } from "./boundaries.js";
import { giveBack } from "./chaining/give-back.js";

/**
 * Yields from the first item that matches `from`, up to and without the next that matches `until`.
 * If the source is a borrowed cursor, the item that matched `until` is put back.
 *
 * @example
 * import { borrow } from "@sundries/protocol";
 *
 * const lines = iter(["intro", "# A", "one", "# B", "two"]);
 * const isHeading = (line: string) => line.startsWith("#");
 * [...between(borrow(lines), { from: isHeading, until: isHeading })];
 * // => ["# A", "one"]
 * lines.peek(); // => "# B"
 */
export function between<S extends Source<unknown>>(
  source: S,
  boundaries: Boundaries<ItemOf<S>>,
): LazyIterator<ItemOf<S>> {
  checkBoundaries(boundaries);
  return new Between(open("between", source as Source<ItemOf<S>>), boundaries);
}

class Between<T> extends OneInputAdaptor<T> {
  /** `undefined` once it has matched. */
  private from: Boundaries<T>["from"];
  private readonly until: Boundaries<T>["until"];

  constructor(input: Iterator<T>, { from, until }: Boundaries<T>) {
    super(input);
    this.from = from;
    this.until = until;
  }

  protected get caller(): string {
    return "between";
  }

  protected pull(): T | typeof END {
    const { from, until } = this;
    let item = this.read();
    if (from) {
      while (!isEnd(item) && !from(item)) item = this.read();
      this.from = undefined;
    } else if (!isEnd(item) && until?.(item)) {
      giveBack(this.input, item);
      return END;
    }
    return item;
  }

  protected override jump(count: number): number {
    if (this.until) return super.jump(count);
    if (!this.from) return this.skipInput(count);
    return isEnd(this.pull()) ? 0 : 1 + this.skipInput(count - 1);
  }

  protected measure(atLeast?: number): number | undefined {
    return this.from || this.until ? undefined : remainingOf(this.input, atLeast);
  }
}
