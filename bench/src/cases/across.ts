import { type Case, defineCase } from "../case.js";
import { commandThatPrints } from "../command-that-prints.js";
import { integersBelow, seededRandom, sequenceKinds } from "../kinds.js";

const PAGE = 20;
const WINDOW = 20;

type Reading = readonly [time: number, value: number];

function lastPage(ids: number[]): {
  ids: number[];
  early: number[];
  late: number[];
  start: number;
} {
  const half = ids.length / 2;
  return { ids, early: ids.slice(0, half), late: ids.slice(half), start: ids.length - PAGE };
}

function readings(size: number): Reading[] {
  const random = seededRandom();
  return integersBelow(size).map((time) => [time, random()]);
}

/** Commands that print two tables, in which every line differs and every 1,000th by too much. */
function tables(size: number, format = (n: number): string => String(n)): [string, string] {
  function write(errorAt: (row: number) => number): string {
    const rows = integersBelow(size).map(
      (n) => `${n} ${format((n + 0.5) * (1 + errorAt(n)))} ok\n`,
    );
    const [file, path] = commandThatPrints(rows.join(""));
    return `${file} '${path}'`;
  }
  return [write(() => 0), write((row) => (row % 1000 === 0 ? 1e-6 : 1e-12))];
}

/** numdiff's job, given each command's lines and a test of closeness. */
async function countDifferences(
  [left, right]: AsyncIterator<string>[],
  isClose: (a: number, b: number) => boolean,
): Promise<number[]> {
  let differing = 0;
  for (let rows = 0; left && right; rows++) {
    const a = await left.next();
    const b = await right.next();
    if (a.done || b.done) return a.done === b.done ? [rows, differing] : [];
    const [xs, ys] = [
      a.value.trim().split(/\s*[,;]\s*|\s+/),
      b.value.trim().split(/\s*[,;]\s*|\s+/),
    ];
    const same =
      xs.length === ys.length &&
      xs.every((x, i) => x === ys[i] || isClose(Number(x), Number(ys[i])));
    if (!same) differing++;
  }
  return [];
}

export const cases: Case[] = [
  defineCase({
    name: "across/page 50,000 of a zip of a view and a chain",
    size: 1_000_000,
    input: (size) => lastPage(integersBelow(size)),
    kinds: () => sequenceKinds().map((kind) => lastPage(kind as number[])),
    growth: "flat",
    async ours() {
      const { view } = await import("@sundries/seq-view");
      const { chain, slice } = await import("@sundries/iter-advance");
      const { zipStrict } = await import("@sundries/zip-strict");
      return ({ ids, early, late, start }) => [
        ...slice(zipStrict(view(ids).reversed(), chain(early, late)), start, start + PAGE),
      ];
    },
    peers: {
      async itertools() {
        const { chain, islice, izip } = await import("itertools");
        return ({ ids, early, late, start }) => [
          ...islice(izip(ids.toReversed(), chain(early, late)), start, start + PAGE),
        ];
      },
      async "es-toolkit"() {
        const { zip } = await import("es-toolkit/array");
        return ({ ids, early, late, start }) =>
          zip(
            ids.toReversed().slice(start, start + PAGE),
            early.concat(late).slice(start, start + PAGE),
          );
      },
    },
    byHand:
      () =>
      ({ ids, early, late, start }) => {
        const rows: unknown[] = [];
        for (let i = start; i < start + PAGE; i++) {
          rows.push([
            ids[ids.length - 1 - i],
            i < early.length ? early[i] : late[i - early.length],
          ]);
        }
        return rows;
      },
  }),

  defineCase({
    name: "across/moving window over a Deque of sensor rows",
    size: 50_000,
    input: readings,
    kinds: () => sequenceKinds(2).map((row) => Array.from({ length: 200 }, () => row)),
    async ours() {
      const { Deque, view } = await import("@sundries/seq-view");
      return (rows) => {
        const recent = new Deque<Reading>([], { maxLength: WINDOW });
        const values = view(recent).column(1);
        let peak = 0;
        for (const row of rows) {
          recent.push(row);
          peak = Math.max(
            peak,
            values.reduce((total, value) => total + value, 0),
          );
        }
        return peak;
      };
    },
    peers: {
      async denque() {
        const { default: Denque } = await import("denque");
        return (rows) => {
          const recent = new Denque<Reading>([], { capacity: WINDOW });
          let peak = 0;
          for (const row of rows) {
            recent.push(row);
            peak = Math.max(
              peak,
              recent.toArray().reduce((total, reading) => total + reading[1], 0),
            );
          }
          return peak;
        };
      },
    },
    byHand: () => (rows) => {
      let peak = 0;
      for (let end = 1; end <= rows.length; end++) {
        let total = 0;
        for (let i = Math.max(0, end - WINDOW); i < end; i++) total += (rows[i] as Reading)[1];
        peak = Math.max(peak, total);
      }
      return peak;
    },
  }),

  defineCase({
    name: "across/numdiff",
    startsProcesses: true,
    size: 1_000_000,
    input: (size) => tables(size),
    kinds: () => [
      tables(2000, (n) => n.toFixed()),
      tables(2000, (n) => n.toExponential()),
      tables(2000, (n) => `é${n},${n};漢`),
      tables(2000, (n) => `${Math.round(n)}`.padEnd(20, "0")),
    ],
    async ours() {
      const { compare } = await import("numdiff/dist/compare.js");
      return async (commands) => {
        const result = await compare({
          commands,
          encodings: ["utf8", "utf8"],
          skip: 0,
          relTol: 1e-9,
          absTol: 0,
          save: undefined,
        });
        return [result.rows, result.differing];
      };
    },
    peers: {
      async execa() {
        const { execa } = await import("execa");
        const { default: almostEqual } = await import("almost-equal");
        return (commands) =>
          countDifferences(
            commands.map((command) => execa(command, { shell: true, buffer: false }).iterable()),
            (a, b) => almostEqual(a, b, 0, 1e-9),
          );
      },
    },
    async byHand() {
      const { spawn } = await import("node:child_process");
      const { createInterface } = await import("node:readline");
      return (commands) =>
        countDifferences(
          commands.map((command) =>
            createInterface(spawn(command, { shell: true }).stdout)[Symbol.asyncIterator](),
          ),
          (a, b) => Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b)),
        );
    },
  }),
];
