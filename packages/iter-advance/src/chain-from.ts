import type { ItemOf, LazyIterator, Source } from "@sundries/protocol";
import {
  type Closable,
  checkStep,
  END,
  isArrayOrSet,
  isEnd,
  OneInputAdaptor,
  open,
  skip,
} from "@sundries/protocol/internal-sync";
import { isClosableIterator } from "./chaining/linked-sources.js";

/**
 * Like `chain`, for sources that come one by one from an iterable, which may be endless. Closing it
 * closes the current source and that iterable. If that is an array or a set, it also closes the
 * iterators in it that it has not reached, as `chain` does.
 *
 * @example
 * function* pages() {
 *   for (let page = 0; ; page++) yield [2 * page, 2 * page + 1];
 * }
 * [...slice(chainFrom(pages()), 3, 6)]; // => [3, 4, 5]
 */
export function chainFrom<Sources extends Source<Source<unknown>>>(
  sources: Sources,
): LazyIterator<ItemOf<ItemOf<Sources>>> {
  const input = open("chainFrom", sources as Source<Source<ItemOf<ItemOf<Sources>>>>);
  return new ChainFrom(input, isArrayOrSet(sources));
}

class ChainFrom<T> extends OneInputAdaptor<Source<T>, T> {
  /** `undefined` during a call too, because an iterator that throws is not to be closed. */
  private current: Iterator<T> | undefined;
  private readonly ownsUnreached: boolean;

  constructor(input: Iterator<Source<T>>, ownsUnreached: boolean) {
    super(input);
    this.ownsUnreached = ownsUnreached;
  }

  protected get caller(): string {
    return "chainFrom";
  }

  protected pull(): T | typeof END {
    for (let source = this.takeSource(); source; source = this.takeSource()) {
      const step = checkStep(source.next());
      if (step.done) continue;
      const item = step.value;
      this.current = source;
      return item;
    }
    return END;
  }

  protected override jump(count: number): number {
    let skipped = 0;
    for (let source = this.takeSource(); source; source = this.takeSource()) {
      skipped += skip(source, count - skipped);
      if (skipped < count) continue;
      this.current = source;
      break;
    }
    return skipped;
  }

  protected measure(): undefined {
    return undefined;
  }

  protected override release(): Closable[] {
    const { current } = this;
    this.current = undefined;
    const unreached = this.ownsUnreached ? this.takeUnreachedIterators() : [];
    return [...super.release(), current, ...unreached];
  }

  private takeUnreachedIterators(): Closable[] {
    const iterators: Closable[] = [];
    while (this.isOpen) {
      const source = this.read();
      if (isClosableIterator(source)) iterators.push(source);
    }
    return iterators;
  }

  private takeSource(): Iterator<T> | undefined {
    const { current } = this;
    this.current = undefined;
    if (current) return current;
    const source = this.read();
    return isEnd(source) ? undefined : open("chainFrom", source);
  }
}
