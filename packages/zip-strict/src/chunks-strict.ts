import type { ItemOf, LazyIterator, Source } from "@sundries/protocol";
import { END, isEnd, OneInputAdaptor, open, type Tuple } from "@sundries/protocol/internal-sync";
import { checkSize, groupsLeft, groupsToJump, shortGroup } from "./grouping/chunk-rules.js";

/**
 * Yields the items in arrays of `size`, then throws a `ZipLengthError` if some are left over. The
 * error's `leftovers` are those items, and its `input` is the index of the first one missing.
 *
 * @example
 * [...chunksStrict([1, 2, 3, 4], 2)]; // => [[1, 2], [3, 4]]
 * Array.from(chunksStrict("abc", 2));
 * // throws ZipLengthError: the last group has 1 item
 */
export function chunksStrict<S extends Source<unknown>, Size extends number = number>(
  source: S,
  size: Size,
): LazyIterator<Tuple<ItemOf<S>, Size>>;
export function chunksStrict<T>(source: Source<T>, size: number): LazyIterator<T[]> {
  checkSize(size);
  return new Chunks(open("chunksStrict", source), size);
}

class Chunks<T> extends OneInputAdaptor<T, T[]> {
  private readonly size: number;
  private rows = 0;

  constructor(input: Iterator<T>, size: number) {
    super(input);
    this.size = size;
  }

  protected get caller(): string {
    return "chunksStrict";
  }

  protected pull(): T[] | typeof END {
    const group: T[] = [];
    while (group.length < this.size) {
      const item = this.read();
      if (!isEnd(item)) group.push(item);
      else if (group.length === 0) return END;
      else throw shortGroup(group, this.size, this.rows);
    }
    this.rows++;
    return group;
  }

  protected override jump(count: number): number {
    let skipped = 0;
    while (skipped < count) {
      const jumped = groupsToJump(this.input, this.size, count - skipped);
      if (jumped > 0) {
        this.skipInput(jumped * this.size);
        this.rows += jumped;
        skipped += jumped;
      } else {
        if (isEnd(this.pull())) break;
        skipped++;
      }
    }
    return skipped;
  }

  protected measure(atLeast?: number): number | undefined {
    return groupsLeft(this.input, this.size, atLeast);
  }
}
