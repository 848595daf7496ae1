import { END, type Fold, isEnd, Skippable } from "@sundries/protocol/internal-sync";
import { peekAt, READER } from "../storage/kinds.js";
import { probeSpan, type Storage, type StridedReader } from "../storage/reader.js";

/** Iterates a view by position, and so jumps. */
export class ViewIterator<T> extends Skippable<T> {
  /** `undefined` once finished, as is the storage. */
  private view: StridedReader<T> | undefined;
  // Copied from the view, whose class varies, so that every read in `next` sees one shape.
  private storage: Storage<T> | undefined;
  private readonly kind: number;
  private readonly start: number;
  private readonly step: number;
  private index: number;
  /** The index at which peeking stops. */
  private stop: number;

  constructor(view: StridedReader<T>) {
    super();
    this.view = view;
    this.storage = view.storage;
    this.kind = view.kind;
    this.start = view.start;
    this.step = view.step;
    this.index = 0;
    this.stop = view.kind === READER ? 0 : view.length;
  }

  protected override get caller(): string {
    return "view";
  }

  override next(): IteratorResult<T, undefined> {
    let value = this.peek();
    let done = false;
    if (value !== undefined) this.index++;
    else {
      const item = this.read();
      if (isEnd(item)) done = true;
      else value = item;
    }
    // One object literal, so that the optimiser can avoid allocating it.
    return { value, done } as IteratorResult<T, undefined>;
  }

  override return(): IteratorResult<T, undefined> {
    this.view = this.storage = undefined;
    this.stop = 0;
    return { value: undefined, done: true };
  }

  override skip(count: number): number {
    let skipped = 0;
    try {
      if (count > 0) skipped = this.countAvailable(count);
      this.index += skipped;
      return skipped;
    } finally {
      if (skipped < count) this.return();
    }
  }

  override remaining(atLeast: number = Infinity): number | undefined {
    try {
      return this.countAvailable(atLeast);
    } catch {
      // An error lies ahead, so no count is exact.
      return undefined;
    }
  }

  protected override foldFast(fold: Fold<T>): void {
    const { visit } = fold;
    let { result, index } = fold;
    while (!fold.stopped) {
      const item = this.peek();
      if (item === undefined) break;
      this.index++;
      result = visit(result, item, index++);
    }
    fold.result = result;
    fold.index = index;
  }

  /** The next item, if that takes no more than a look at the storage. */
  private peek(): T | undefined {
    const { index } = this;
    const position = this.start + index * this.step;
    return index < this.stop ? peekAt(this.kind, this.storage as Storage<T>, position) : undefined;
  }

  /** Takes the next item, with every check. */
  private read(): T | typeof END {
    const { view } = this;
    let item: T | typeof END = END;
    try {
      if (view && this.index < view.length) item = view.read(this.index++);
      return item;
    } finally {
      if (isEnd(item)) this.return();
    }
  }

  /** How many of the next `count` items there are. Throws if the first or the last is lost. */
  private countAvailable(count: number): number {
    const { view, index } = this;
    if (!view) return 0;
    const found = Math.max(0, Math.min(count, view.length - index));
    probeSpan(view, index, index + found - 1);
    return found;
  }
}
