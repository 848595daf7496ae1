import type { Sequence } from "@sundries/protocol";
import { wrongType } from "@sundries/protocol/internal-sync";
import { Mapped } from "../derived/mapped.js";
import { lengthMismatch } from "../derived/zipped.js";
import { isSettable } from "../storage/custom.js";
import { kindOf, READER, storageOf } from "../storage/kinds.js";
import { locateOrThrow, type Reader } from "../storage/reader.js";
import type { Viewable } from "../types/item-in.js";
import type {
  MutableColumn,
  MutableRows,
  MutableSelectionOf,
  MutableView,
} from "../types/mutable-views.js";
import type { SelectionOf, View } from "../types/views.js";
import type { Axis, LeafVisitor, RowSelector, Rows } from "../views/select.js";
import { StridedView, toView } from "../views/strided-view.js";
import { type Cell, Column, cellOf, prepareWrite, type Writer, writeOne } from "./cells.js";

/** A view that writes to `source`, or `undefined` if that cannot be written to. */
export function toWritingView(source: unknown): WritingView | undefined {
  if (source instanceof WritingView) return source;
  const kind = kindOf(source);
  if (kind === undefined || typeof source === "string") return undefined;
  if (kind === READER && !isSettable(source as object)) return undefined;
  return new WritingView(source, kind, storageOf(kind, source));
}

/** The class behind `MutableRows`. What it takes from its rows writes through to them. */
export class RowsView<T = unknown, Copy = unknown, Source = unknown>
  extends StridedView<T, Copy, Source>
  implements MutableRows<T, Copy, Source>
{
  get writesThrough(): true {
    return true;
  }

  override chunks(size: number): MutableRows<this, this[], Source> {
    return rowsOver(this.source, this.slices("chunks", size, size));
  }

  override windows(size: number): MutableRows<this, this[], Source> {
    return rowsOver(this.source, this.slices("windows", size, 1));
  }

  override column<Row extends Viewable, const Index extends number>(
    this: View<Row, unknown>,
    index: Index,
  ): MutableColumn<Row, Index, Source>;
  override column(this: View<Viewable, unknown>, index: number): unknown {
    return super.column(index);
  }

  override select<const Notation extends string>(
    notation: Notation,
  ): MutableSelectionOf<this, Notation>;
  override select<const Notation extends string>(
    notation: Notation,
  ): SelectionOf<View<T>, Notation>;
  override select(notation: string): unknown {
    return super.select(notation);
  }

  override viewRow(caller: string, row: unknown): Rows {
    return toWritingView(row) ?? toView(caller, row);
  }

  override mapRows(selector: RowSelector, rest: readonly Axis[]): unknown {
    const selectsOneItem = rest.every((axis) => typeof axis === "number");
    if (!selectsOneItem) return new BlockView(this.source, READER, new Mapped(this, selector));
    const findCell = (row: T, index: number): Cell => selector(row, index, cellInRow) as Cell;
    return writingOver(this.source, new Column(this, selector, findCell));
  }
}

/** The class behind `MutableView`. */
export class WritingView<T = unknown, Copy = unknown, Source = unknown>
  extends RowsView<T, Copy, Source>
  implements MutableView<T, Copy, Source>
{
  set(index: number, item: T): void {
    writeOne(this, locateOrThrow("set", this, index), item);
  }

  fill(item: T): this {
    const write = prepareWrite(this);
    write(() => item);
    return this;
  }

  assign(sequence: Sequence<T> | ArrayLike<T>): this {
    const other = toView("assign", sequence);
    if (other.length !== this.length) {
      throw lengthMismatch("assign: the sequence", other.length, this.length);
    }
    // Read first: any sequence may be another window on these positions, or may throw halfway.
    const items = other.toArray();
    const write = prepareWrite(this);
    write((index) => items[index]);
    return this;
  }
}

/** The class behind `MutableBlock`. Its rows are slices, or blocks if it has more dimensions. */
class BlockView extends RowsView {
  fill(item: unknown): this {
    const writers = Array.from(writersOf(this, []));
    for (const write of writers) write(() => item);
    return this;
  }
}

/** A writer for each innermost row of a block. `path` is the block's index at each level above. */
function* writersOf(block: BlockView, path: number[]): Generator<Writer> {
  for (let index = 0; index < block.length; index++) {
    const row = block.read(index);
    if (row instanceof BlockView) yield* writersOf(row, [...path, index]);
    else if (row instanceof WritingView) yield prepareWrite(row);
    else throw notWritable("fill", `row ${[...path, index].join(", ")} of the selection`, row);
  }
}

export function rowsOver<T, Source>(source: Source, rows: Reader<T>): RowsView<T, T[], Source> {
  return new RowsView(source, READER, rows);
}

export function writingOver<T, Source>(
  source: Source,
  cells: Reader<T>,
): WritingView<T, T[], Source> {
  return new WritingView(source, READER, cells);
}

const cellInRow: LeafVisitor = (row, index, name) => {
  if (row instanceof WritingView) return cellOf(row, index);
  throw notWritable("column", name(), row);
};

function notWritable(caller: string, name: string, row: unknown): TypeError {
  // Show the user's own row, and not the view that was made of it.
  const found = row instanceof StridedView && row.storage === row.source ? row.source : row;
  return wrongType(caller, `${name} to be a sequence that can be written to`, found);
}
