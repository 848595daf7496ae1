import type { ItemOf, LazyIterator, Source } from "@sundries/protocol";
import {
  type Closable,
  END,
  isEnd,
  OneInputAdaptor,
  open,
  type Tuple,
} from "@sundries/protocol/internal-sync";
import { WindowBuffer } from "./buffers/window-buffer.js";

/**
 * Yields each run of `size` neighbouring items as a fresh array, so none if there are fewer items.
 * It jumps if the source can.
 *
 * @example
 * [...windows([1, 2, 3, 4], 3)]; // => [[1, 2, 3], [2, 3, 4]]
 * nth(windows(count(), 2), 1e15); // => [1e15, 1e15 + 1]
 */
export function windows<S extends Source<unknown>, Size extends number = number>(
  source: S,
  size: Size,
): LazyIterator<Tuple<ItemOf<S>, Size>>;
export function windows<T>(source: Source<T>, size: number): LazyIterator<T[]> {
  const buffer = new WindowBuffer<T>(size);
  return new Windows(open("windows", source), buffer);
}

class Windows<T> extends OneInputAdaptor<T, T[]> {
  private readonly buffer: WindowBuffer<T>;

  constructor(input: Iterator<T>, buffer: WindowBuffer<T>) {
    super(input);
    this.buffer = buffer;
  }

  protected get caller(): string {
    return "windows";
  }

  protected pull(): T[] | typeof END {
    for (;;) {
      const item = this.read();
      if (isEnd(item)) return END;
      const window = this.buffer.add(item);
      if (window) return window;
    }
  }

  protected override jump(count: number): number {
    const { buffer } = this;
    const { jumped, read } = buffer.plan(count);
    const passed = this.skipInput(jumped);
    const items: T[] = [];
    while (this.isOpen && items.length < read) {
      const item = this.read();
      if (!isEnd(item)) items.push(item);
    }
    if (!this.isOpen) return Math.max(0, passed + items.length - buffer.missing());
    buffer.keep(items);
    return count;
  }

  protected measure(atLeast?: number): number | undefined {
    return this.buffer.measure(this.input, atLeast);
  }

  protected override release(): readonly Closable[] {
    this.buffer.clear();
    return super.release();
  }
}
