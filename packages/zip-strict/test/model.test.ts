import { checkIteratorLaws } from "@sundries/protocol/testing";
import * as sync from "@sundries/zip-strict";
import * as async from "@sundries/zip-strict/async";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { generate, outcome, outcomeAsync, stream } from "./inputs.js";

const list = (...items) => items;
const ZIPS = {
  strict: (from, inputs) => from.zipStrict(...inputs),
  with: (from, inputs) => from.zipWith(list, ...inputs),
  shortest: (from, inputs) => from.zipShortest(...inputs),
  longest: (from, inputs) => from.zipLongest(...inputs, { fill: "-" }),
  fillWith: (from, inputs) => from.zipLongest(...inputs, { fillWith: () => "-" }),
  ragged: (from, inputs) => from.zipRagged(...inputs),
};

function model(mode, columns) {
  const lengths = columns.map(({ length }) => length);
  const rowsOf = (count, cell) =>
    Array.from({ length: count }, (_, i) => columns.flatMap((column) => cell(column, i)));
  if (mode === "ragged") return rowsOf(Math.max(...lengths), (column, i) => column.slice(i, i + 1));
  if (mode === "longest" || mode === "fillWith")
    return rowsOf(Math.max(...lengths), (column, i) => column[i] ?? "-");
  const rows = Math.min(...lengths);
  const matched = rowsOf(rows, (column, i) => column[i]);
  const reason = lengths[0] === rows ? "longer" : "shorter";
  const input = lengths.findIndex((length) => length > rows === (reason === "longer"));
  if (mode === "shortest" || input < 0) return matched;
  const pulled = reason === "longer" ? [columns[input]] : columns.slice(0, input);
  return [
    ...matched,
    expect.objectContaining({
      input,
      reason,
      rows,
      leftovers: pulled.map((column) => column[rows]),
    }),
  ];
}

const column = fc.oneof(
  fc.array(fc.nat(99), { minLength: 7, maxLength: 7 }),
  fc.array(fc.nat(99), { maxLength: 9 }),
);
const columns = fc.array(column, { minLength: 1, maxLength: 5 });
const KINDS = [(items) => items, (items) => Int8Array.from(items), generate];
const kinds = (choices) => fc.array(fc.constantFrom(...choices), { minLength: 5, maxLength: 5 });
const failing = (items) => generate([...items, new Error("boom")]);

describe.each(Object.entries(ZIPS))("%s", (mode, zip) => {
  it("agrees with a plain-array model on every path", () => {
    fc.assert(
      fc.property(columns, kinds(KINDS), (table, kind) => {
        expect(outcome(zip(sync, table))).toEqual(model(mode, table));
        expect(
          outcome(
            zip(
              sync,
              table.map((items, i) => kind[i](items)),
            ),
          ),
        ).toEqual(model(mode, table));
      }),
    );
  });

  it("keeps the iterator laws", () => {
    fc.assert(
      fc.property(columns, kinds([KINDS[0], ...KINDS, failing]), (table, kind) => {
        checkIteratorLaws(() => zip(sync, table));
        checkIteratorLaws((watch) =>
          zip(
            sync,
            table.map((items) => watch(items)),
          ),
        );
        checkIteratorLaws((watch) =>
          zip(
            sync,
            table.map((items, i) => watch(kind[i](items))),
          ),
        );
        checkIteratorLaws((watch) => zip(sync, table.map(() => 0).fill(watch(table.flat()))));
      }),
      { numRuns: 40 },
    );
  });

  it.each([
    ["any number of inputs", columns],
    ["two", fc.tuple(column, column)],
  ])("does the same under /async, with %s", async (_, tables) => {
    await fc.assert(
      fc.asyncProperty(tables, kinds([...KINDS, stream]), async (table, kind) => {
        const inputs = () => table.map((items, i) => kind[i](items));
        expect(await outcomeAsync(zip(async, inputs()))).toEqual(model(mode, table));
        await checkIteratorLaws((watch) =>
          zip(
            async,
            inputs().map((input) => watch(input)),
          ),
        );
        await checkIteratorLaws((watch) =>
          zip(async, table.map(() => 0).fill(watch(table.flat()))),
        );
        await checkIteratorLaws((watch) =>
          zip(async, [watch(table[0]), watch(failing(table.at(-1)))]),
        );
      }),
      { numRuns: 20 },
    );
  });

  it("reads changing arrays, with holes, as their own iterators do", () => {
    const change = fc.tuple(fc.nat(2), fc.nat(9), fc.constantFrom("next", "next", "jump"));
    fc.assert(
      fc.property(
        fc.array(column, { minLength: 2, maxLength: 3 }),
        fc.array(change, { size: "medium" }),
        (table, changes) => {
          const arrays = table.map((items) => [...items]);
          const zips = [
            zip(sync, arrays),
            zip(
              sync,
              arrays.map((items) => items.values()),
            ),
          ];
          for (const [index, length, move] of changes) {
            arrays[index % arrays.length].length = length;
            const [fast, general] = zips.map((rows) =>
              outcome(
                (function* () {
                  yield move === "next" ? rows.next() : rows[Symbol.for("sundries.advance")](2);
                })(),
              ),
            );
            expect(fast).toEqual(general);
          }
        },
      ),
    );
  });
});

it("stays finished when arrays that ended together grow", () => {
  const [a, b] = [[1], [2]];
  const rows = sync.zipStrict(a, b);
  expect([rows.next().done, rows.next().done]).toEqual([false, true]);
  a.push(3);
  b.push(4);
  expect(rows.next()).toEqual({ value: undefined, done: true });
});

it("refuses re-entry from the last row of zipWith", () => {
  const rows = sync.zipWith(() => rows.next(), [1], [2]);
  expect(() => rows.next()).toThrow(/already running/);
});

it("honours an array's own iterator, and makes each row afresh", () => {
  const odd = Object.assign([1, 2], { [Symbol.iterator]: () => generate([7, 7]) });
  const [first, second] = sync.zipStrict(odd, [0, 0]);
  expect([first, second, first === second]).toEqual([[7, 0], [7, 0], false]);
});

it("keeps the laws in records and chunks", async () => {
  for (const items of ["", "abcdef", "abcdefg"].map((text) => [...text])) {
    checkIteratorLaws((watch) =>
      sync.zipRecords({ a: watch(items), b: watch([1, 2, 3, 4, 5, 6]) }),
    );
    for (const kind of [KINDS[0], generate, failing]) {
      checkIteratorLaws((watch) => sync.chunksStrict(watch(kind(items)), 2));
      await checkIteratorLaws((watch) => async.chunksStrict(watch(kind(items)), 2));
    }
  }
});
