import { resolveSlice } from "@sundries/protocol";
import { describe, withCode, wrongType } from "@sundries/protocol/internal";
import { kindOf } from "../storage/kinds.js";
import { locate, type StridedReader } from "../storage/reader.js";
import type { Bounds } from "./notation.js";

/** An index, a slice, or `null` for all the rows, however many there come to be. */
export type Axis = number | Bounds | null;

/** Takes the place of reading the item that the last index finds, in the row of that name. */
export type Arrive = (row: Rows, index: number, name: () => string) => unknown;

/** Applies the axes that are left to row `index`. */
export type Descent = (row: unknown, index: number, arrive?: Arrive) => unknown;

/** What selecting needs of a view. A mutable one opens and projects to mutable ones. */
export interface Rows extends StridedReader {
  slice(...bounds: Bounds): Rows;
  /** A view of one of its items. */
  open(caller: string, row: unknown): Rows;
  /**
   * A view of what `descent` finds in each row, by the axes in `rest`. If those are one index from
   * the front, `place` is that index, and otherwise it is negative.
   */
  project(descent: Descent, place: number, rest: readonly Axis[]): unknown;
}

/** Applies one axis to each level of nesting. Rows are read when their items are, not before. */
export function select(caller: string, root: Rows, axes: readonly Axis[]): unknown {
  // A step of 0 is refused now, and not when a row is first read.
  for (const axis of axes) if (Array.isArray(axis)) resolveSlice(0, ...axis);

  /** `path` holds the index of `value` at each level above it, the last of them in `parent`. */
  function descend(parent: Rows, value: unknown, path: number[], arrive?: Arrive): unknown {
    const [axis, ...rest] = axes.slice(path.length);
    const name = (): string => (path.length > 0 ? `row ${path.join(", ")}` : "the view");
    if (kindOf(value) === undefined) throw wrongType(caller, `${name()} to be a sequence`, value);
    const rows = parent.open(caller, value);

    if (typeof axis === "number") {
      const index = locate(caller, rows, axis);
      if (index < 0) {
        const message = `${caller}: ${name()} has length ${rows.length}, too short for index ${describe(axis)}`;
        throw withCode(new RangeError(message), "ERR_OUT_OF_RANGE");
      }
      if (rest.length > 0) return descend(rows, rows.read(index), [...path, index], arrive);
      return arrive ? arrive(rows, index, name) : rows.read(index);
    }
    const part = axis ? rows.slice(...axis) : rows;
    if (rest.length === 0) return part;
    const { start, step } = resolveSlice(rows.length, ...(axis ?? []));
    const place = rest.length === 1 && typeof rest[0] === "number" ? rest[0] : -1;
    return part.project(
      (row, i, arrive) => {
        // The commonest case, an item of an array, needs neither a view nor a path.
        const item: unknown = place >= 0 && !arrive && Array.isArray(row) ? row[place] : undefined;
        return item === undefined ? descend(rows, row, [...path, start + i * step], arrive) : item;
      },
      place,
      rest,
    );
  }
  return descend(root, root, []);
}
