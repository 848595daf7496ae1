import { END, OneInputAdaptor } from "@sundries/protocol/internal-sync";
import type { Stride } from "./stride.js";

/** A slice whose bounds count from the front. */
export class ForwardSlice<T> extends OneInputAdaptor<T> {
  protected stride: Stride;

  constructor(input: Iterator<T>, stride: Stride) {
    super(input);
    this.stride = stride;
  }

  protected get caller(): string {
    return "slice";
  }

  protected pull(): T | typeof END {
    const { stride } = this;
    const { gap } = stride;
    if ((gap > 0 && this.skipInput(gap) < gap) || !stride.hasItem()) return END;
    stride.consume(gap + 1);
    return this.read();
  }

  protected override jump(count: number): number {
    const { stride } = this;
    const consumed = this.skipInput(stride.costOf(count));
    const skipped = stride.keptOf(consumed);
    stride.consume(consumed);
    return skipped;
  }

  protected override canForwardFold(): boolean {
    return this.stride.gap === 0 && this.stride.hasItem();
  }

  protected override convert(item: T): T {
    this.stride.consume(1);
    return item;
  }

  protected measure(atLeast?: number): number | undefined {
    return this.stride.measure(this.input, atLeast);
  }
}
