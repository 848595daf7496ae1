import type { ItemOf, Source } from "@sundries/protocol";
import { open } from "@sundries/protocol/internal-sync";
import { Columns } from "./grouping/columns.js";
import type { Transposed } from "./rows.js";

/**
 * Reads all the rows, and returns their columns. Throws a `ZipLengthError` at the first row whose
 * length is not that of the first row: its `input` is that row's index, and its `leftovers` are the
 * rows read.
 *
 * @example
 * const people: [string, number][] = [["Ada", 36], ["Bo", 7]];
 * const [names, ages] = transpose(people);
 * names; // => ["Ada", "Bo"]
 * ages; // => [36, 7]
 * transpose([[1, 2], [3]]);
 * // throws ZipLengthError: row 1 has 1 item, but row 0 has 2
 */
export function transpose<Rows extends Source<Source<unknown>>>(
  rows: Rows,
): Transposed<ItemOf<Rows>> {
  const columns = new Columns();
  const input = open("transpose", rows);
  for (const row of { [Symbol.iterator]: () => input }) columns.add(row);
  return columns.all as Transposed<ItemOf<Rows>>;
}
