import type { Source } from "@sundries/protocol";
import { open } from "@sundries/protocol/internal-sync";
import { countItems } from "../plans/mismatch.js";
import { ZipLengthError } from "../zip-length-error.js";

/** Gathers the columns of a table, a row at a time. */
export class Columns {
  readonly all: unknown[][] = [];
  private rows = 0;

  add(row: Source<unknown>): void {
    const { all } = this;
    const input = open("transpose", row);
    let width = 0;
    for (const item of { [Symbol.iterator]: () => input }) {
      if (this.rows === 0) all.push([]);
      const column = all[width++];
      // Stops at the first item too many, so that an endless row is refused too.
      if (column === undefined)
        throw this.ragged("longer", `more than ${countItems(all.length)}`, [item]);
      column.push(item);
    }
    if (width < all.length) throw this.ragged("shorter", countItems(width), []);
    this.rows++;
  }

  private ragged(
    reason: ZipLengthError["reason"],
    found: string,
    surplus: unknown[],
  ): ZipLengthError {
    const input = this.rows;
    const rowAt = (i: number): unknown[] => this.all.filter((c) => i < c.length).map((c) => c[i]);
    const leftovers = Array.from({ length: input }, (_, i) => rowAt(i));
    leftovers.push([...rowAt(input), ...surplus]);
    const message = `transpose: row ${input} has ${found}, but row 0 has ${this.all.length}`;
    return new ZipLengthError(message, { input, reason, rows: 0, leftovers });
  }
}
