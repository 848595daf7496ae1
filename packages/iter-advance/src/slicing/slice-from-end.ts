import { END, isEnd, OneInputAdaptor, remainingOf, SKIP } from "@sundries/protocol/internal-sync";
import { RingBuffer } from "../buffers/ring-buffer.js";
import { ForwardSlice } from "./forward-slice.js";
import {
  type Bounds,
  lengthWithin,
  readingLimit,
  strideOverTail,
  strideWithin,
} from "./slice-arguments.js";
import { Stride } from "./stride.js";
import { Tail } from "./tail.js";

/** A slice with a negative bound. At its first use it turns itself into a forward slice. */
export class SliceFromEnd<T> extends ForwardSlice<T> {
  /** `undefined` once resolved. */
  private bounds: Bounds | undefined;

  constructor(input: Iterator<T>, bounds: Bounds) {
    super(input, new Stride(0, Infinity, bounds.step));
    this.bounds = bounds;
  }

  protected override pull(): T | typeof END {
    if (this.bounds) this.resolve(this.bounds);
    return super.pull();
  }

  protected override jump(count: number): number {
    if (this.bounds) this.resolve(this.bounds);
    return super.jump(count);
  }

  protected override measure(atLeast?: number): number | undefined {
    return this.bounds
      ? lengthWithin(remainingOf(this.input), this.bounds)
      : super.measure(atLeast);
  }

  private resolve(bounds: Bounds): void {
    this.bounds = undefined;
    const length = remainingOf(this.input);
    if (length !== undefined) this.stride = strideWithin(length, bounds);
    else if (bounds.start < 0) this.bufferTail(bounds);
    else {
      const fromStart = new ForwardSlice(this.input, new Stride(bounds.start, Infinity, 1));
      this.input = new AllButLast(fromStart, -bounds.stop);
    }
  }

  private bufferTail(bounds: Bounds): void {
    const recent = new RingBuffer<T>(-bounds.start);
    const limit = readingLimit(bounds);
    let total = 0;
    for (; total < limit; total++) {
      const item = this.read();
      if (isEnd(item)) break;
      recent.add(item);
    }
    const tail = recent.toArray();
    this.stride = strideOverTail(tail.length, total, bounds);
    // An input that is still open was read to the limit: the slice is empty, and will close it.
    if (!this.isOpen) this.input = new Tail(tail);
  }
}

/** Holds each item back until `count` more have come. */
class AllButLast<T> extends OneInputAdaptor<T> {
  private readonly recent: RingBuffer<T>;

  constructor(input: Iterator<T>, count: number) {
    super(input);
    this.recent = new RingBuffer(count);
  }

  protected get caller(): string {
    return "slice";
  }

  protected pull(): T | typeof END {
    for (let item = this.read(); !isEnd(item); item = this.read()) {
      const released = this.recent.add(item);
      if (released !== SKIP) return released;
    }
    return END;
  }

  protected measure(): undefined {
    return undefined;
  }
}
