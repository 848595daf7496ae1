import { type Case, defineCase } from "../case.js";
import { integersBelow, seededRandom, sequenceKinds } from "../kinds.js";

function sum(numbers: Iterable<number>): number {
  let total = 0;
  for (const n of numbers) total += n;
  return total;
}

const doubles = (size: number): Float64Array =>
  Float64Array.from({ length: size }, (_, i) => i / 4);

function withIndices(items: ArrayLike<unknown>): { items: Float64Array; indices: Int32Array } {
  const random = seededRandom();
  const indices = Int32Array.from({ length: items.length }, () => random() * items.length);
  return { items: items as Float64Array, indices };
}

interface Queue {
  readonly length: number;
  push(item: unknown): unknown;
  shift(): unknown;
}

/** A backlog of a thousand items, with every item passing through it. */
function flowThrough(queue: Queue, items: ArrayLike<unknown>): number {
  let total = 0;
  for (let i = 0; i < items.length; i++) {
    queue.push(items[i]);
    if (i >= 1000) total += queue.shift() as number;
  }
  return total + queue.length;
}

function fillAndEmpty(queue: Queue, items: ArrayLike<unknown>): number {
  let total = 0;
  for (let i = 0; i < items.length; i++) queue.push(items[i]);
  for (let i = 0; i < items.length; i++) total += queue.shift() as number;
  return total;
}

function dequeCase(name: string, work: typeof flowThrough): Case {
  return defineCase({
    name: `seq-view/${name}`,
    size: 1_000_000,
    input: integersBelow,
    kinds: sequenceKinds,
    async ours() {
      const { Deque } = await import("@sundries/seq-view");
      return (items) => work(new Deque(), items);
    },
    peers: {
      async denque() {
        const { default: Denque } = await import("denque");
        return (items) => work(new Denque(), items);
      },
    },
  });
}

export const cases: Case[] = [
  defineCase({
    name: "seq-view/every third item",
    size: 1_000_000,
    input: integersBelow,
    kinds: sequenceKinds,
    growth: "linear",
    lead: 10,
    async ours() {
      const { view } = await import("@sundries/seq-view");
      return (items) => sum(view(items).slice(1, null, 3));
    },
    peers: {
      async itertools() {
        const { islice } = await import("itertools");
        return (items) => sum(islice(items, 1, null, 3));
      },
      async "iter-tools"() {
        const { slice } = await import("iter-tools");
        return (items) => sum(slice(1, Infinity, 3, items));
      },
    },
    byHand: () => (items) => {
      let total = 0;
      for (let i = 1; i < items.length; i += 3) total += items[i] as number;
      return total;
    },
  }),

  defineCase({
    name: "seq-view/random at",
    size: 1_000_000,
    input: (size) => withIndices(doubles(size)),
    kinds: () => sequenceKinds().map(withIndices),
    async ours() {
      const { view } = await import("@sundries/seq-view");
      return ({ items, indices }) => {
        const numbers = view(items);
        let total = 0;
        for (let i = 0; i < indices.length; i++)
          total += numbers.at(indices[i] as number) as number;
        return total;
      };
    },
    differs: { ndarray: "checks no bounds, and compiles code for each kind of storage" },
    peers: {
      async ndarray() {
        const { default: ndarray } = await import("ndarray");
        return ({ items, indices }) => {
          const numbers = ndarray(typeof items === "string" ? ([...items] as never) : items);
          let total = 0;
          for (let i = 0; i < indices.length; i++) total += numbers.get(indices[i] as number);
          return total;
        };
      },
    },
    byHand:
      () =>
      ({ items, indices }) => {
        let total = 0;
        for (let i = 0; i < indices.length; i++) total += items[indices[i] as number] as number;
        return total;
      },
  }),

  defineCase({
    name: "seq-view/a slice to an array",
    size: 1_000_000,
    callsPerSample: 20,
    input: integersBelow,
    kinds: sequenceKinds,
    async ours() {
      const { view } = await import("@sundries/seq-view");
      return (items) => view(items).slice(1).toArray();
    },
    peers: { "Array.prototype.slice": () => (items) => items.slice(1) },
  }),

  defineCase({
    name: "seq-view/reduce on a slice's iterator",
    size: 1_000_000,
    input: integersBelow,
    kinds: sequenceKinds,
    async ours() {
      const { view } = await import("@sundries/seq-view");
      return (items) =>
        view(items)
          .slice(1)
          [Symbol.iterator]()
          .reduce((total, n) => total + n, 0);
    },
    peers: {
      "native helpers": () =>
        "drop" in [].values()
          ? (items) =>
              items[Symbol.iterator]()
                .drop(1)
                .reduce((total, n) => total + n, 0)
          : undefined,
    },
    byHand: () => (items) => {
      let total = 0;
      for (let i = 1; i < items.length; i++) total += items[i] as number;
      return total;
    },
  }),

  defineCase({
    name: "seq-view/random insertions",
    size: 100_000,
    input: integersBelow,
    kinds: () => sequenceKinds(200),
    async ours() {
      const { view } = await import("@sundries/seq-view");
      return (items) => {
        const random = seededRandom();
        let all = view(items).concat();
        for (let n = 0; n < items.length; n++) {
          const at = Math.floor(random() * all.length);
          all = all.slice(0, at).concat([n], all.slice(at));
        }
        return all.toArray();
      };
    },
    peers: {
      "Array.prototype.splice": () => (items) => {
        const random = seededRandom();
        const all = Array.from(items);
        for (let n = 0; n < items.length; n++) all.splice(Math.floor(random() * all.length), 0, n);
        return all;
      },
    },
    differs: { "Array.prototype.splice": "keeps no earlier version" },
  }),

  dequeCase("Deque as a steady queue", flowThrough),
  { ...dequeCase("Deque filled and emptied", fillAndEmpty), callsPerSample: 6 },

  defineCase({
    name: "seq-view/make a slice",
    size: 1_000_000,
    input: integersBelow,
    kinds: sequenceKinds,
    growth: "flat",
    async ours() {
      const { view } = await import("@sundries/seq-view");
      return (items) => view(items).slice(1, -1);
    },
    peers: { "Array.prototype.slice": () => (items) => items.slice(1, -1) },
    differs: { "Array.prototype.slice": "copies the items" },
    verify(answer) {
      const slice = answer as number[];
      return [slice.length, slice.at(0), slice.at(-1)];
    },
  }),
];
