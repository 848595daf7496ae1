import type { StridedView } from "./strided-view.js";
import { ViewIterator } from "./view-iterator.js";

/** The fast path for a slice of an array. */
export function iterateArraySlice(view: StridedView): ViewIterator {
  const first = view.storage[view.start];
  if (typeof first !== "number") return new ArraySliceIterator(view);
  return Number.isInteger(first) ? new IntegerSliceIterator(view) : new DoubleSliceIterator(view);
}

class ArraySliceIterator extends ViewIterator {
  override next(): IteratorResult<unknown, undefined> {
    const { position } = this;
    let value: unknown;
    let done = true;
    if (position !== this.stop) {
      value = this.peek(position);
      this.position = position + this.step;
      done = false;
    }
    return { value, done } as IteratorResult<unknown, undefined>;
  }

  protected peek(position: number): unknown {
    // Not an `if`: a call that has never run keeps V8 from tuning the loop that this is inlined in.
    (position < this.storage.length ? pass : reportLoss)(this);
    return this.storage[position];
  }
}

// The same method again on purpose. V8 stores integers, doubles and other items differently, and
// a site that has seen them all is slower, and boxes the doubles in the user's array.

class IntegerSliceIterator extends ArraySliceIterator {
  protected override peek(position: number): unknown {
    (position < this.storage.length ? pass : reportLoss)(this);
    return this.storage[position];
  }
}

class DoubleSliceIterator extends ArraySliceIterator {
  protected override peek(position: number): unknown {
    (position < this.storage.length ? pass : reportLoss)(this);
    return this.storage[position];
  }
}

function pass(): void {}

/** Throws for the position that the array has lost, and finishes the iterator. */
function reportLoss(iterator: ViewIterator): void {
  iterator.read();
}
