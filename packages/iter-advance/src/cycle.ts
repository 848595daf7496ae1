import type { ItemOf, LazyIterator, Source } from "@sundries/protocol";
import {
  type Closable,
  checkCount,
  END,
  isEnd,
  OneInputAdaptor,
  open,
  remainingOf,
} from "@sundries/protocol/internal-sync";
import { Replay } from "./buffers/replay.js";
import { slice } from "./slice.js";

/**
 * Yields the items of a source `times` times over, or for ever. It reads the source once and keeps
 * the items, so a skip reads the first pass and takes constant time after that.
 *
 * @example
 * [...cycle("ab", 2)]; // => ["a", "b", "a", "b"]
 * nth(cycle(["red", "green", "blue"]), 1e15); // => "green"
 */
export function cycle<S extends Source<unknown>>(
  source: S,
  times: number = Infinity,
): LazyIterator<ItemOf<S>> {
  checkCount("cycle", "times", times);
  const input = open("cycle", source as Source<ItemOf<S>>);
  if (times === 0) return slice(input, 0, 0);
  // With no second pass to come, there is nothing to keep.
  return times === 1 || remainingOf(input) === Infinity ? slice(input) : new Cycle(input, times);
}

class Cycle<T> extends OneInputAdaptor<T> {
  private readonly replay: Replay<T>;

  constructor(input: Iterator<T>, times: number) {
    super(input);
    this.replay = new Replay(times - 1);
  }

  protected get caller(): string {
    return "cycle";
  }

  protected pull(): T | typeof END {
    const item = this.record();
    return isEnd(item) ? this.replay.take() : item;
  }

  protected override jump(count: number): number {
    let skipped = 0;
    while (skipped < count && !isEnd(this.record())) skipped++;
    return skipped + this.replay.skip(count - skipped);
  }

  protected measure(atLeast?: number): number | undefined {
    const unread = this.isOpen ? remainingOf(this.input, atLeast) : 0;
    // Later passes are sure to come only once the first has ended well.
    return atLeast !== undefined && this.isOpen ? unread : this.replay.measure(unread);
  }

  protected override release(): readonly Closable[] {
    this.replay.items.length = 0;
    return super.release();
  }

  /** The next item of the first pass. */
  private record(): T | typeof END {
    const item = this.isOpen ? this.read() : END;
    if (!isEnd(item)) this.replay.items.push(item);
    return item;
  }
}
