import { describe, resolveSlice, withCode, wrongType } from "@sundries/protocol/internal-sync";
import { kindOf } from "../storage/kinds.js";
import { locate, type StridedReader } from "../storage/reader.js";
import type { Bounds } from "./notation.js";

/** An index, a slice, or `null` for all the rows, however many there come to be. */
export type Axis = number | Bounds | null;

/** Called in place of reading the item that the last index selects. `name` names its row. */
export type LeafVisitor = (row: Rows, index: number, name: () => string) => unknown;

/** Applies the remaining axes to the row at `index`. */
export type RowSelector = (row: unknown, index: number, visitLeaf?: LeafVisitor) => unknown;

/** What selecting needs of a view. On a mutable view, both methods give mutable views. */
export interface Rows extends StridedReader {
  slice(...bounds: Bounds): Rows;
  /** A view of one of its items. */
  viewRow(caller: string, row: unknown): Rows;
  /** A view of what `selector`, which applies the axes in `rest`, finds in each row. */
  mapRows(selector: RowSelector, rest: readonly Axis[]): unknown;
}

/** Applies one axis to each level of nesting. Rows are read when their items are, not before. */
export function select(caller: string, root: Rows, axes: readonly Axis[]): unknown {
  // A step of 0 is refused now, and not when a row is first read.
  for (const axis of axes) if (Array.isArray(axis)) resolveSlice(0, ...axis);

  /** `path` holds the index of `value` at each level above it, the last of them in `parent`. */
  function descend(parent: Rows, value: unknown, path: number[], visitLeaf?: LeafVisitor): unknown {
    const [axis, ...rest] = axes.slice(path.length);
    const name = (): string => (path.length > 0 ? `row ${path.join(", ")}` : "the view");
    if (kindOf(value) === undefined) throw wrongType(caller, `${name()} to be a sequence`, value);
    const rows = parent.viewRow(caller, value);

    if (typeof axis === "number") {
      const index = locate(caller, rows, axis);
      if (index < 0) {
        const message = `${caller}: ${name()} has length ${rows.length}, too short for index ${describe(axis)}`;
        throw withCode(new RangeError(message), "ERR_OUT_OF_RANGE");
      }
      if (rest.length > 0) return descend(rows, rows.read(index), [...path, index], visitLeaf);
      return visitLeaf ? visitLeaf(rows, index, name) : rows.read(index);
    }

    const part = axis ? rows.slice(...axis) : rows;
    if (rest.length === 0) return part;
    const { start, step } = resolveSlice(rows.length, ...(axis ?? []));
    const selector: RowSelector = (row, i, visitLeaf) =>
      descend(rows, row, [...path, start + i * step], visitLeaf);
    return part.mapRows(withArrayShortcut(selector, rest), rest);
  }
  return descend(root, root, []);
}

/** The commonest selection, one item of each array, needs neither a view of the row nor a path. */
function withArrayShortcut(selector: RowSelector, axes: readonly Axis[]): RowSelector {
  const [columnIndex] = axes;
  if (axes.length > 1 || typeof columnIndex !== "number" || columnIndex < 0) return selector;
  return (row, i, visitLeaf) => {
    const item: unknown = !visitLeaf && Array.isArray(row) ? row[columnIndex] : undefined;
    return item === undefined ? selector(row, i, visitLeaf) : item;
  };
}
