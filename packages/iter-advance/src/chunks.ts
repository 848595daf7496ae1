import type { ItemOf, LazyIterator, Source } from "@sundries/protocol";
import {
  checkInteger,
  END,
  isEnd,
  OneInputAdaptor,
  open,
  remainingOf,
} from "@sundries/protocol/internal-sync";

/**
 * Yields the items in fresh arrays of `size`, of which the last may be short. If the source fails,
 * the items of the unfinished chunk are yielded first. It jumps if the source can.
 *
 * @example
 * [...chunks("abcde", 2)]; // => [["a", "b"], ["c", "d"], ["e"]]
 * nth(chunks(count(), 2), 1e14); // => [2e14, 2e14 + 1]
 *
 * @see `chunksStrict` in `@sundries/zip-strict`, which refuses a short chunk.
 */
export function chunks<S extends Source<unknown>>(
  source: S,
  size: number,
): LazyIterator<ItemOf<S>[]> {
  checkInteger("chunks", "the size", size, 1);
  return new Chunks(open("chunks", source as Source<ItemOf<S>>), size);
}

class Chunks<T> extends OneInputAdaptor<T, T[]> {
  private readonly size: number;
  /** The error that cut the last chunk short, to be thrown by the next call. */
  private failure: { error: unknown } | undefined;

  constructor(input: Iterator<T>, size: number) {
    super(input);
    this.size = size;
  }

  protected get caller(): string {
    return "chunks";
  }

  protected pull(): T[] | typeof END {
    if (this.failure) throw this.failure.error;
    const chunk: T[] = [];
    try {
      while (this.isOpen && chunk.length < this.size) {
        const item = this.read();
        if (!isEnd(item)) chunk.push(item);
      }
    } catch (error) {
      if (chunk.length === 0) throw error;
      this.failure = { error };
    }
    return chunk.length > 0 ? chunk : END;
  }

  protected override jump(count: number): number {
    if (!this.isOpen) return super.jump(count);
    // Once the last chunk has an item, stepping would yield it and keep an error for the next call.
    // So skip up to that item first, and then the rest of the chunk.
    const lead = (count - 1) * this.size + 1;
    const passed = this.skipInput(lead);
    if (passed < lead) return Math.ceil(passed / this.size);
    try {
      this.skipInput(this.size - 1);
    } catch (error) {
      this.failure = { error };
    }
    return count;
  }

  protected measure(atLeast?: number): number | undefined {
    if (this.failure) return undefined;
    const left = remainingOf(this.input, atLeast === undefined ? undefined : atLeast * this.size);
    return left === undefined ? undefined : Math.ceil(left / this.size);
  }
}
