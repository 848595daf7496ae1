import { type Case, defineCase } from "../case.js";
import { integersBelow, iterableKinds } from "../kinds.js";
import { findNative } from "../native-iterators.js";
import { sum, sumOfRowEnds } from "../sums.js";

const native = findNative();
const nativeConcat = native?.concat;

function* generate(size: number): Generator<number, void> {
  for (let n = 0; n < size; n++) yield n;
}

interface Small {
  readonly items: number[];
  readonly times: number;
}

function repeatedly(job: (input: Small) => number): (input: Small) => number {
  return (input) => {
    let total = 0;
    for (let i = 0; i < input.times; i++) total += job(input);
    return total;
  };
}

const small = (size: number): Small => ({ items: integersBelow(size), times: 20_000 });
const smallKinds = (): unknown[] => iterableKinds(8).map((items) => ({ items, times: 200 }));

export const cases: Case[] = [
  defineCase<{ items: number[]; skip: number }>({
    name: "iter-advance/skip array items, take ten",
    size: 1_000_000,
    input: (size) => ({ items: integersBelow(size + 10), skip: size }),
    kinds: () => iterableKinds().map((items) => ({ items, skip: 1000 })),
    growth: "flat",
    lead: 1000,
    async ours() {
      const { slice } = await import("@sundries/iter-advance");
      return ({ items, skip }) => sum(slice(items, skip, skip + 10));
    },
    peers: {
      async "iter-ops"() {
        const { pipeSync, skip: drop, take } = await import("iter-ops");
        return ({ items, skip }) => sum(pipeSync(items, drop(skip), take(10)));
      },
      async itertools() {
        const { islice } = await import("itertools");
        return ({ items, skip }) => sum(islice(items, skip, skip + 10));
      },
      async "core-js"() {
        await import("core-js/full/iterator/index.js");
        const { default: from } = await import("core-js/full/iterator/from.js");
        return ({ items, skip }) => sum(from(items).drop(skip).take(10));
      },
      native: () => native && (({ items, skip }) => sum(native.from(items).drop(skip).take(10))),
      async lodash() {
        const { default: _ } = await import("lodash");
        return ({ items, skip }) => sum(_(items).drop(skip).take(10).value());
      },
    },
    differs: { lodash: "indexes arrays only" },
    byHand:
      () =>
      ({ items, skip }) => {
        let total = 0;
        for (let i = skip; i < skip + 10; i++) total += items[i] as number;
        return total;
      },
  }),

  defineCase<{ open: () => IterableIterator<unknown>; skip: number }>({
    name: "iter-advance/skip over a generator",
    size: 1_000_000,
    input: (size) => ({
      open: () => generate(size + 1),
      skip: size,
    }),
    kinds: () =>
      iterableKinds().map((items) => ({ open: () => items[Symbol.iterator](), skip: 1000 })),
    growth: "linear",
    async ours() {
      const { nth } = await import("@sundries/iter-advance");
      return ({ open, skip }) => nth(open(), skip);
    },
    peers: {
      async "iter-ops"() {
        const { pipeSync, skip: drop } = await import("iter-ops");
        return ({ open, skip }) => pipeSync(open(), drop(skip)).first;
      },
      async itertools() {
        const { islice } = await import("itertools");
        return ({ open, skip }) => islice(open(), skip, null).next().value;
      },
      native: () => native && (({ open, skip }) => native.from(open()).drop(skip).next().value),
    },
    byHand:
      () =>
      ({ open, skip }) => {
        const iterator = open();
        for (let i = 0; i < skip; i++) if (iterator.next().done) return undefined;
        return iterator.next().value;
      },
  }),

  defineCase<number[]>({
    name: "iter-advance/chain four arrays",
    size: 1_000_000,
    input: (size) => integersBelow(size / 4),
    kinds: iterableKinds,
    lead: 3,
    async ours() {
      const { chain } = await import("@sundries/iter-advance");
      return (items) => sum(chain(items, items, items, items));
    },
    peers: {
      async obliterator() {
        const { chain } = await import("obliterator");
        return (items) => sum(chain(items, items, items, items));
      },
      async itertools() {
        const { chain } = await import("itertools");
        return (items) => sum(chain(items, items, items, items));
      },
      async "iter-ops"() {
        const { pipeSync, concat } = await import("iter-ops");
        return (items) => sum(pipeSync(items, concat(items, items, items)));
      },
      "Iterator.concat": () =>
        nativeConcat && ((items) => sum(nativeConcat(items, items, items, items))),
    },
    byHand: () => (items) => {
      let total = 0;
      for (const part of [items, items, items, items]) {
        for (let i = 0; i < part.length; i++) total += part[i] as number;
      }
      return total;
    },
  }),

  defineCase({
    name: "iter-advance/combinations of 4",
    size: 40,
    input: (size) => integersBelow(Math.min(size, 40)),
    kinds: () => iterableKinds(12).map((items) => [...items]),
    async ours() {
      const { combinations } = await import("@sundries/iter-advance");
      return (items) => sumOfRowEnds(combinations(items, 4));
    },
    peers: {
      async "js-combinatorics"() {
        const { Combination } = await import("js-combinatorics");
        return (items) => sumOfRowEnds(new Combination(items, 4));
      },
      async obliterator() {
        const { combinations } = await import("obliterator");
        return (items) => sumOfRowEnds(combinations(items, 4));
      },
    },
    differs: { obliterator: "gives the same array each time" },
  }),

  defineCase({
    name: "iter-advance/slice 8 items, 20,000 times",
    size: 8,
    input: small,
    kinds: smallKinds,
    async ours() {
      const { slice } = await import("@sundries/iter-advance");
      return repeatedly(({ items }) => sum(slice(items, 2, 6)));
    },
    peers: {
      async "iter-ops"() {
        const { pipeSync, skip, take } = await import("iter-ops");
        return repeatedly(({ items }) => sum(pipeSync(items, skip(2), take(4))));
      },
      async iterare() {
        const { iterate } = await import("iterare");
        return repeatedly(({ items }) => sum(iterate(items).drop(2).take(4)));
      },
      async itertools() {
        const { islice } = await import("itertools");
        return repeatedly(({ items }) => sum(islice(items, 2, 6)));
      },
      native: () => native && repeatedly(({ items }) => sum(native.from(items).drop(2).take(4))),
    },
  }),

  defineCase({
    name: "iter-advance/chain 8 items, 20,000 times",
    size: 4,
    input: small,
    kinds: smallKinds,
    async ours() {
      const { chain } = await import("@sundries/iter-advance");
      return repeatedly(({ items }) => sum(chain(items, items)));
    },
    peers: {
      async obliterator() {
        const { chain } = await import("obliterator");
        return repeatedly(({ items }) => sum(chain(items, items)));
      },
      async iterare() {
        const { iterate } = await import("iterare");
        return repeatedly(({ items }) => sum(iterate(items).concat(items)));
      },
      async itertools() {
        const { chain } = await import("itertools");
        return repeatedly(({ items }) => sum(chain(items, items)));
      },
      "Iterator.concat": () =>
        nativeConcat && repeatedly(({ items }) => sum(nativeConcat(items, items))),
    },
  }),

  defineCase<number[]>({
    name: "iter-advance/reduce a chain of two arrays",
    size: 1_000_000,
    input: (size) => integersBelow(size / 2),
    kinds: iterableKinds,
    lead: 5,
    async ours() {
      const { chain } = await import("@sundries/iter-advance");
      return (items) => chain(items, items).reduce((total, n) => total + n, 0);
    },
    peers: {
      "Iterator.concat": () =>
        nativeConcat && ((items) => nativeConcat(items, items).reduce((total, n) => total + n, 0)),
      async iterare() {
        const { iterate } = await import("iterare");
        return (items) =>
          iterate(items)
            .concat(items)
            .reduce((total, n) => total + n, 0);
      },
    },
    byHand: () => (items) => {
      let total = 0;
      for (const part of [items, items]) {
        for (let i = 0; i < part.length; i++) total += part[i] as number;
      }
      return total;
    },
  }),

  defineCase<number[]>({
    name: "iter-advance/a chain of two arrays to an array",
    size: 1_000_000,
    callsPerSample: 6,
    input: (size) => integersBelow(size / 2),
    kinds: iterableKinds,
    async ours() {
      const { chain } = await import("@sundries/iter-advance");
      return (items) => chain(items, items).toArray();
    },
    peers: {
      "Iterator.concat": () => nativeConcat && ((items) => nativeConcat(items, items).toArray()),
      "Array.prototype.concat": () => (items) => ([] as number[]).concat(items, items),
    },
    differs: { "Array.prototype.concat": "takes arrays only" },
  }),

  defineCase({
    name: "iter-advance/every second row of combinations",
    size: 1000,
    input: (size) => integersBelow(Math.min(size, 1000)),
    kinds: () => iterableKinds(12).map((items) => [...items]),
    async ours() {
      const { combinations, slice } = await import("@sundries/iter-advance");
      return (items) => sumOfRowEnds(slice(combinations(items, 2), 0, null, 2));
    },
    peers: {},
    // Stepping through the same iterator, which is what a skip must not lose to.
    async byHand() {
      const { combinations } = await import("@sundries/iter-advance");
      return (items) => {
        let total = 0;
        let index = 0;
        for (const [a, b] of combinations(items, 2)) if (index++ % 2 === 0) total += a + b;
        return total;
      };
    },
  }),
];
