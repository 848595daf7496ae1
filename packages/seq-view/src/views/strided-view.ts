import { resolveSlice, type Sequence, type SkippableIterator } from "@sundries/protocol";
import {
  checkFunction,
  checkIndex,
  checkInteger,
  checkString,
  END,
  isEnd,
} from "@sundries/protocol/internal";
import { Mapped } from "../derived/mapped.js";
import { Rope } from "../derived/rope.js";
import { Windows } from "../derived/windows.js";
import { Zipped } from "../derived/zipped.js";
import { ViewIterator } from "../iteration/view-iterator.js";
import { notViewable } from "../storage/custom.js";
import { FLOATS, kindOf, peekAt, READER, storageOf } from "../storage/kinds.js";
import {
  checkPosition,
  LIVE,
  locate,
  locateOrThrow,
  probeSpan,
  type Reader,
  type Storage,
  type StridedReader,
} from "../storage/reader.js";
import { ringOf } from "../storage/ring.js";
import type { ItemIn, Viewable } from "../types/item-in.js";
import type { FilteredView, SelectionOf, View, ZippedRow } from "../types/views.js";
import { compare, equals } from "./compare.js";
import { copyOf } from "./copy.js";
import { Filtered } from "./filtered.js";
import { parseSelection, parseSlice } from "./notation.js";
import { type Combine, Scanner } from "./scanner.js";
import { type Axis, type Descent, type Rows, select } from "./select.js";

export function toView<S extends Viewable>(caller: string, source: S): StridedView<ItemIn<S>>;
export function toView(caller: string, source: unknown): StridedView;
export function toView(caller: string, source: unknown): StridedView {
  if (source instanceof StridedView) return source;
  const kind = kindOf(source);
  if (kind === undefined) throw notViewable(caller, source);
  return new (kind === FLOATS ? WholeFloatView : StridedView)(
    source,
    kind,
    storageOf(kind, source),
    0,
    1,
    LIVE,
  );
}

/**
 * The one class behind `View`: item `i` is at `start + i * step` in the storage. A slice is the same
 * storage with other numbers. For `map`, `zip` and the like the storage is a reader of other views.
 */
export class StridedView<T = unknown, Copy = unknown, Source = unknown>
  extends Scanner<T>
  implements View<T, Copy, Source>, StridedReader<T>
{
  declare readonly source: Source;
  declare readonly kind: number;
  declare readonly storage: Storage<T>;
  declare readonly start: number;
  declare readonly step: number;
  declare readonly size: number;

  constructor(
    source: Source,
    kind: number,
    storage: Storage<T>,
    start: number,
    step: number,
    size: number,
  ) {
    super();
    this.source = source;
    this.kind = kind;
    this.storage = storage;
    this.start = start;
    this.step = step;
    this.size = size;
  }

  get length(): number {
    return this.size < 0 ? this.storage.length : this.size;
  }

  at(index: number): T | undefined {
    if (mayHave(this, index)) {
      const item = peekAt(this.kind, this.storage, this.start + index * this.step);
      if (item !== undefined) return item;
    }
    return atAnyIndex(this, index);
  }

  get(index: number): T {
    return this.read(locateOrThrow("get", this, index));
  }

  [Symbol.iterator](): SkippableIterator<T> {
    return new ViewIterator(this);
  }

  slice(start?: number | string | null, stop?: number | null, step?: number | null): this {
    if (typeof start === "string" && stop === undefined && step === undefined) {
      [start, stop, step] = parseSlice(start);
    }
    const part = resolveSlice(this.length, start as number | undefined, stop, step);
    return new (this.constructor as typeof StridedView<T, Copy, Source>)(
      this.source,
      this.kind,
      this.storage,
      part.length > 0 ? this.start + part.start * this.step : 0,
      // A step that is never taken could otherwise grow without bound.
      part.length > 1 ? part.step * this.step : 1,
      part.length,
    ) as this;
  }

  reversed(): this {
    return this.slice(null, null, -1);
  }

  chunks(size: number): View<this, this[], Source> {
    return this.over(this.cut("chunks", size, size));
  }

  windows(size: number): View<this, this[], Source> {
    return this.over(this.cut("windows", size, 1));
  }

  map<U>(transform: (item: T) => U): View<U, U[], Source> {
    checkFunction("map", "the callback", transform);
    return this.over(new Mapped(this, (item: T) => transform(item)), MappedView);
  }

  enumerate(): View<[number, T], [number, T][], Source> {
    return this.over(new Mapped(this, (item: T, index): [number, T] => [index, item]), MappedView);
  }

  // What these four give depends on types that only the caller knows, so each has two signatures.

  concat<Others extends readonly Viewable[]>(
    ...sequences: Others
  ): View<T | ItemIn<Others[number]>, (T | ItemIn<Others[number]>)[], Source>;
  concat(...sequences: unknown[]): View<unknown, unknown[], Source> {
    return this.over(
      new Rope<unknown>([this, ...sequences.map((other) => toView("concat", other))]),
    );
  }

  zip<Others extends readonly Viewable[]>(
    ...sequences: Others
  ): View<ZippedRow<T, Others>, ZippedRow<T, Others>[], Source>;
  zip(...sequences: unknown[]): View<unknown[], unknown[][], Source> {
    return this.over(new Zipped([this, ...sequences.map((other) => toView("zip", other))]));
  }

  column<Row extends Viewable, const Index extends number>(
    this: View<Row, unknown>,
    index: Index,
  ): View<ItemIn<Row, Index>, ItemIn<Row, Index>[], Source>;
  column(index: number): unknown {
    checkIndex("column", "the index", index);
    return select("column", this, [null, index]);
  }

  select<const Notation extends string>(notation: Notation): SelectionOf<View<T>, Notation>;
  select(notation: string): unknown {
    checkString("select", "the notation", notation);
    return select("select", this, parseSelection(notation));
  }

  filter<U extends T>(test: (item: T) => item is U): FilteredView<U>;
  filter(test: (item: T) => unknown): FilteredView<T>;
  filter(test: (item: T) => unknown): FilteredView<T> {
    return new Filtered(this, (item) => item as T).filter(test);
  }

  equals<Other extends Viewable>(
    other: Other,
    same?: (a: T, b: ItemIn<Other>) => unknown,
  ): boolean {
    return equals(this, toView("equals", other), same);
  }

  compare<Other extends Viewable>(
    other: Other,
    order?: (a: T, b: ItemIn<Other>) => number,
  ): -1 | 0 | 1 {
    return compare(this, toView("compare", other), order);
  }

  copy(): Copy {
    // The kind of storage decides `Copy`, in the types as here.
    return copyOf(this) as Copy;
  }

  scan(visit: (item: T, index: number) => unknown, start = 0): number {
    // As on arrays, items that are added meanwhile are not visited.
    for (let index = start, end = this.length; index < end; index++) {
      const item = this.readIfKept(index);
      if (isEnd(item)) break;
      if (visit(item, index)) return index;
    }
    return -1;
  }

  // Not built on `scan`, whose callback would have to keep the total on the heap.
  fold<Total>(
    combine: Combine<Total, T, this>,
    total: Total,
    index = 0,
    end: number = this.length,
  ): Total {
    for (; index < end; index++) {
      const item = this.readIfKept(index);
      if (isEnd(item)) break;
      total = combine(total, item, index, this);
    }
    return total;
  }

  override toArray(): T[] {
    const { start, step, length } = this;
    const items = this.storage as unknown as (T | undefined)[];
    // A subclass of `Array` would be sliced to its own kind.
    if (step !== 1 || items.constructor !== Array) return super.toArray();
    probeSpan(this, 0, length - 1);
    const dropped = items.length - length;
    // `toSpliced` fills in holes as it copies, but can drop only one end.
    if (!start || start === dropped) return items.toSpliced(start ? 0 : length, dropped) as T[];
    const middle = items.slice(start, start + length);
    return (middle.includes(undefined) ? middle.toSpliced(0, 0) : middle) as T[];
  }

  /** The item at an index that is known to be in range. */
  read(index: number): T {
    const position = this.start + index * this.step;
    if (this.kind === READER) return this.storage.read(position);
    const item = peekAt(this.kind, this.storage, position);
    if (item === undefined) checkPosition(this.storage, position);
    // The position is there, so `undefined` is an item.
    return item as T;
  }

  /** The item at an index that was in range, or `END` if the view has shrunk since. */
  readIfKept(index: number): T | typeof END {
    const item = peekAt(this.kind, this.storage, this.start + index * this.step);
    if (item !== undefined) return item;
    return index < this.length ? this.read(index) : END;
  }

  /** Throws if `read` would find the position lost, without reading. */
  probe(index: number): void {
    const position = this.start + index * this.step;
    if (this.kind === READER) this.storage.probe(position);
    else checkPosition(this.storage, position);
  }

  /** A read-only view of what `reader` makes of this one. */
  over<U>(reader: Reader<U>, Class: typeof StridedView = StridedView): StridedView<U, U[], Source> {
    return new Class(this.source, READER, reader as Storage<U>, 0, 1, LIVE);
  }

  open(caller: string, row: unknown): Rows {
    return toView(caller, row);
  }

  project(descent: Descent, place: number, _rest: readonly Axis[]): unknown {
    return this.over(new Mapped(this, descent, this.kind === READER ? -1 : place), MappedView);
  }

  protected cut(caller: string, size: number, stride: number): Reader<this> {
    checkInteger(caller, "the size", size, 1);
    return new Windows(this, size, stride);
  }
}

/** Whether `index` counts from the front and is within the bounds, if those are fixed. */
function mayHave({ size }: StridedReader, index: number): boolean {
  return Number.isInteger(index) && index >= 0 && (index < size || size < 0);
}

function atAnyIndex<T>(view: Reader<T>, index: number): T | undefined {
  const found = locate("at", view, index);
  return found < 0 ? undefined : view.read(found);
}

/** Until it is sliced, scans its input directly. Going layer by layer is several times slower. */
class MappedView<T, Copy, Source> extends StridedView<T, Copy, Source> {
  declare readonly storage: Storage<T> & Mapped<unknown, T> & { readonly input: StridedView };

  override readIfKept(index: number): T | typeof END {
    if (this.size >= 0) return super.readIfKept(index);
    const item = this.storage.input.readIfKept(index);
    return isEnd(item) ? item : this.storage.transform(item, index);
  }

  // A column of arrays gets a short loop with no unused branch in it, or V8 would box every double.
  override fold<Total>(combine: Combine<Total, T, this>, total: Total): Total {
    const { input, place } = this.storage;
    if (this.size >= 0 || place < 0) return this.foldRest(combine, total);
    const { storage, start, step, size } = input;
    const rows = ((ringOf(storage) as object | undefined) ?? storage) as Sequence<unknown>;
    const length = size < 0 ? rows.length : size;
    let index = 0;
    for (; index < length; index++) {
      const row = rows.at(start + index * step);
      if (!Array.isArray(row)) break;
      const item: T | undefined = row[place];
      if (item === undefined) break;
      total = combine(total, item, index, this);
    }
    return index < length ? this.foldRest(combine, total, index, length) : total;
  }

  // V8 cannot see through the copy. Inlined, the general loop would make `fold` too long to inline.
  private foldRest<Total>(...call: [Combine<Total, T, this>, Total, number?, number?]): Total {
    return super.fold(...(call.slice() as typeof call));
  }
}

/** Where a double meets items of other kinds, V8 has to box it. In this `at` it meets none. */
class FloatView extends StridedView {
  override at(index: number): unknown {
    // Any other index reads nothing. Until one has, V8 leaves the call out, and a call that stayed
    // in without having run would keep it from unboxing the caller's loop.
    const position = mayHave(this, index) ? this.start + index * this.step : -1;
    return this.storage[position] ?? atAnyIndex(this, index);
  }
}

/** With no bounds to apply, the typed array's own check of the index is enough. */
class WholeFloatView extends StridedView {
  override at(index: number): unknown {
    return this.storage[Number.isInteger(index) ? index : -1] ?? atAnyIndex(this, index);
  }

  override slice(...bounds: Parameters<StridedView["slice"]>): this {
    return new FloatView(this.source, FLOATS, this.storage, 0, 1, LIVE).slice(...bounds) as this;
  }
}
