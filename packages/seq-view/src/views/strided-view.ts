import type { LazyIterator } from "@sundries/protocol";
import {
  checkFunction,
  checkIndex,
  checkInteger,
  checkString,
  resolveSlice,
} from "@sundries/protocol/internal-sync";
import { Mapped } from "../derived/mapped.js";
import { Rope } from "../derived/rope.js";
import { Windows } from "../derived/windows.js";
import { Zipped } from "../derived/zipped.js";
import { ViewIterator } from "../iteration/view-iterator.js";
import { notViewable } from "../storage/custom.js";
import { kindOf, peekAt, probeAt, READER, readAt, storageOf } from "../storage/kinds.js";
import {
  LIVE,
  locate,
  locateOrThrow,
  type Reader,
  type Span,
  type Storage,
  type StridedReader,
  WHOLE,
} from "../storage/reader.js";
import type { ItemIn, Viewable } from "../types/item-in.js";
import type { FilteredView, SelectionOf, View, ZippedRow } from "../types/views.js";
import { compare, equals } from "./compare.js";
import { copyOf, sliceOfArray } from "./copy.js";
import { Filtered } from "./filtered.js";
import { parseSelection, parseSlice } from "./notation.js";
import { Scanner } from "./scanner.js";
import { type Axis, type RowSelector, type Rows, select } from "./select.js";

export function toView<S extends Viewable>(caller: string, source: S): StridedView<ItemIn<S>>;
export function toView(caller: string, source: unknown): StridedView;
export function toView(caller: string, source: unknown): StridedView {
  if (source instanceof StridedView) return source;
  const kind = kindOf(source);
  if (kind === undefined) throw notViewable(caller, source);
  return new StridedView(source, kind, storageOf(kind, source));
}

/**
 * The class behind `View`: item `i` is at `start + i * step` in the storage. A slice is the same
 * storage with another span. For `map`, `zip` and the like the storage is a reader of other views.
 */
export class StridedView<T = unknown, Copy = unknown, Source = unknown>
  extends Scanner<T>
  implements View<T, Copy, Source>, StridedReader<T>
{
  readonly source: Source;
  readonly kind: number;
  readonly storage: Storage<T>;
  readonly start: number;
  readonly step: number;
  readonly size: number;

  constructor(source: Source, kind: number, storage: Storage<T>, span: Span = WHOLE) {
    super();
    this.source = source;
    this.kind = kind;
    this.storage = storage;
    this.start = span.start;
    this.step = span.step;
    this.size = span.size;
  }

  get length(): number {
    return this.size === LIVE ? this.storage.length : this.size;
  }

  at(index: number): T | undefined {
    // Most reads find an item without asking the storage for its length.
    if (Number.isInteger(index) && index >= 0 && (index < this.size || this.size === LIVE)) {
      const item = peekAt(this.kind, this.storage, this.start + index * this.step);
      if (item !== undefined) return item;
    }
    const found = locate("at", this, index);
    return found < 0 ? undefined : this.read(found);
  }

  get(index: number): T {
    return this.read(locateOrThrow("get", this, index));
  }

  [Symbol.iterator](): LazyIterator<T> {
    return new ViewIterator(this);
  }

  slice(start?: number | string | null, stop?: number | null, step?: number | null): this {
    if (typeof start === "string" && stop === undefined && step === undefined) {
      [start, stop, step] = parseSlice(start);
    }
    const part = resolveSlice(this.length, start as number | undefined, stop, step);
    // A slice of a mutable view or a range is one too.
    const SameClass = this.constructor as typeof StridedView<T, Copy, Source>;
    return new SameClass(this.source, this.kind, this.storage, {
      start: part.length > 0 ? this.start + part.start * this.step : 0,
      // A step that is never taken could otherwise grow without bound.
      step: part.length > 1 ? part.step * this.step : 1,
      size: part.length,
    }) as this;
  }

  reversed(): this {
    return this.slice(null, null, -1);
  }

  chunks(size: number): View<this, this[], Source> {
    return this.derive(this.slices("chunks", size, size));
  }

  windows(size: number): View<this, this[], Source> {
    return this.derive(this.slices("windows", size, 1));
  }

  map<U>(transform: (item: T) => U): View<U, U[], Source> {
    checkFunction("map", "the callback", transform);
    return this.derive(new Mapped(this, (item: T) => transform(item)));
  }

  enumerate(): View<[number, T], [number, T][], Source> {
    return this.derive(new Mapped(this, (item: T, index): [number, T] => [index, item]));
  }

  // The next four methods have a precise signature for callers, and a loose one for the body.

  concat<Others extends readonly Viewable[]>(
    ...sequences: Others
  ): View<T | ItemIn<Others[number]>, (T | ItemIn<Others[number]>)[], Source>;
  concat(...sequences: unknown[]): View<unknown, unknown[], Source> {
    return this.derive(
      new Rope<unknown>([this, ...sequences.map((other) => toView("concat", other))]),
    );
  }

  zip<Others extends readonly Viewable[]>(
    ...sequences: Others
  ): View<ZippedRow<T, Others>, ZippedRow<T, Others>[], Source>;
  zip(...sequences: unknown[]): View<unknown[], unknown[][], Source> {
    return this.derive(new Zipped([this, ...sequences.map((other) => toView("zip", other))]));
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
    const { kind, storage } = this;
    // A whole map scans its input, which is twice as fast as reading each item through both.
    if (kind === READER && this.size === LIVE && storage instanceof Mapped) {
      return storage.scan(visit, start);
    }
    // As on arrays, items that are added meanwhile are not visited.
    for (let index = start, end = this.length; index < end; index++) {
      let item = peekAt(kind, storage, this.start + index * this.step);
      if (item === undefined) {
        if (index >= this.length) break;
        item = this.read(index);
      }
      if (visit(item, index)) return index;
    }
    return -1;
  }

  override toArray(): T[] {
    const { storage } = this;
    // Not a subclass of `Array`, whose `slice` would make another of that class.
    const isPlainArray = Array.isArray(storage) && storage.constructor === Array;
    return isPlainArray && this.step === 1 ? sliceOfArray<T>(this, storage) : super.toArray();
  }

  /** The item at an index that is known to be in range. */
  read(index: number): T {
    return readAt(this.kind, this.storage, this.start + index * this.step);
  }

  /** Throws if `read` would find the position lost, without reading. */
  probe(index: number): void {
    probeAt(this.kind, this.storage, this.start + index * this.step);
  }

  /** A read-only view of `reader`, with the same `source` as this one. */
  derive<U>(reader: Reader<U>): StridedView<U, U[], Source> {
    return new StridedView(this.source, READER, reader);
  }

  viewRow(caller: string, row: unknown): Rows {
    return toView(caller, row);
  }

  mapRows(selector: RowSelector, _rest: readonly Axis[]): unknown {
    return this.derive(new Mapped(this, selector));
  }

  protected slices(caller: string, size: number, stride: number): Reader<this> {
    checkInteger(caller, "the size", size, 1);
    return new Windows(this, size, stride);
  }
}
