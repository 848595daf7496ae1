import {
  chain,
  chunks,
  combinations,
  count,
  enumerate,
  filter,
  iter,
  map,
  remaining,
  slice,
} from "@sundries/iter-advance";
import { ADVANCE, borrow } from "@sundries/protocol";
import { checkIteratorLaws } from "@sundries/protocol/testing";
import { range, view } from "@sundries/seq-view";
import { zipLongest, zipShortest, zipStrict, zipWith } from "@sundries/zip-strict";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";

/** `Iterator.prototype.reduce` as the specification has it. */
function reduceByStepping(iterator, reducer, result) {
  for (let index = 0, step = iterator.next(); !step.done; step = iterator.next()) {
    try {
      result = reducer(result, step.value, index++);
    } catch (error) {
      try {
        iterator.return();
      } catch {}
      throw error;
    }
  }
  return result;
}

function attempt(work) {
  try {
    return work();
  } catch (error) {
    return { thrown: error.message };
  }
}

/** What a pipeline is made of, for a callback to meddle with, and a log of what happens in it. */
const newWorld = () => ({ arrays: [], iterators: [], log: [] });

function* logged(items, log) {
  try {
    for (const item of items) yield item === 9 ? JSON.parse("{") : item;
  } finally {
    log.push("closed");
  }
}

const LEAVES = [
  (items) => items,
  (items) => items,
  (items) => Int8Array.from(items),
  (items) => view(items),
  (items, { log }) => logged(items, log),
];

/** Each is a function that builds an iterator in a world. */
const pipelines = fc.letrec((tie) => {
  const leaf = fc
    .tuple(fc.array(fc.nat(12), { minLength: 3, maxLength: 8 }), fc.constantFrom(...LEAVES))
    .map(
      ([items, kind]) =>
        (world) =>
          kind(world.arrays[world.arrays.push([...items]) - 1], world),
    );
  const input = fc.oneof({ maxDepth: 3, depthSize: "large" }, leaf, tie("adaptor"));
  const adapt = fc.constantFrom(
    (a, b) => chain(a(), b()),
    (a, b) => chain(borrow(iter(a())), b()),
    (a) => iter(a()),
    (a, _, n) => slice(a(), n),
    (a, _, n) => slice(a(), 1, 3 + n),
    (a, _, n) => slice(a(), 0, null, 1 + n),
    (a, _, n) => slice(a(), -1 - n),
    (a, _, n) => chain(a()).drop(n),
    (a) => borrow(chain(a())),
    (a, _, __, { log }) =>
      map(a(), (item) => (log.push(item), item === 11 ? JSON.parse("[") : item)),
    (a) => enumerate(a()),
    (a) => filter(a(), Boolean),
    (a, b) => zipStrict(a(), b()),
    (a, b) => zipShortest(a(), b(), a()),
    (a, b) => zipLongest(a(), b()),
  );
  return {
    adaptor: fc.tuple(adapt, input, input, fc.nat(3)).map(([make, a, b, n]) => (world) => {
      const iterator = make(
        () => a(world),
        () => b(world),
        n,
        world,
      );
      world.iterators.unshift(iterator);
      return iterator;
    }),
  };
}).adaptor;

const MEDDLING = [
  () => JSON.parse("}"),
  (iterator) => attempt(() => iterator.next()),
  (iterator) => attempt(() => iterator[ADVANCE](2)),
  (iterator) => attempt(() => iterator.peek?.()),
  (iterator) => iterator.return(),
  (iterator) => attempt(() => iterator.toArray()),
  (_, array) => array.push(7),
  (_, array) => array.pop(),
  (_, array) => array.fill(undefined, -2).length,
];

describe("a fold", () => {
  function observe(build, fold, meddling) {
    const world = newWorld();
    const iterator = build(world);
    const { iterators, arrays, log } = world;
    const outcome = attempt(() =>
      fold(iterator, (total, item, index) => {
        log.push([item, index, iterators.map(remaining)]);
        for (const [when, meddle, which] of meddling) {
          if (when === index)
            log.push(meddle(iterators[which % iterators.length], arrays[which % arrays.length]));
        }
        return total + 1;
      }),
    );
    return { outcome, log, after: iterators.map((each) => attempt(() => each.next())) };
  }

  it("does what stepping does, whatever its callback does to the iterators or their sources", () => {
    const meddling = fc.array(fc.tuple(fc.nat(5), fc.constantFrom(...MEDDLING), fc.nat(3)), {
      maxLength: 3,
    });
    fc.assert(
      fc.property(pipelines, meddling, (build, moves) => {
        expect(observe(build, (items, visit) => items.reduce(visit, 0), moves)).toEqual(
          observe(build, (items, visit) => reduceByStepping(items, visit, 0), moves),
        );
      }),
      { numRuns: 3000 },
    );
  });

  it("gives the same in forEach and toArray", () => {
    fc.assert(
      fc.property(pipelines, (build) => {
        const expected = attempt(() => [...build(newWorld())]);
        const seen = [];
        const each = attempt(() =>
          build(newWorld()).forEach((item, index) => (seen[index] = item)),
        );
        expect([attempt(() => build(newWorld()).toArray()), each ?? seen]).toStrictEqual([
          expected,
          expected,
        ]);
      }),
    );
  });

  it.each([
    ["a zip", (items) => zipStrict(items, items)],
    ["a chain", (items) => chain(items, Int16Array.from(items))],
    [
      "slices and maps of them",
      (items) => enumerate(map(slice(chain(zipStrict(items, items)), 1, 900), String)).drop(1),
    ],
  ])("runs through %s without stepping", (_, make) => {
    const items = [...range(1000)];
    const iterators = [make(items), zipStrict([], []), chain(), slice([])];
    const spies = iterators.map((iterator) => vi.spyOn(Object.getPrototypeOf(iterator), "next"));
    try {
      expect(iterators[0].reduce((total) => total + 1, 0)).toBeGreaterThan(800);
      expect(Math.max(...spies.map((spy) => spy.mock.calls.length))).toBeLessThan(20);
    } finally {
      vi.restoreAllMocks();
    }
  });

  it("starts from the first item only if it is given no initial value", () => {
    const list = (...args) => args;
    expect([chain("ab").reduce(list), chain("a").reduce(list, undefined)]).toEqual([
      ["a", "b", 1],
      [undefined, "a", 0],
    ]);
    expect(() => chain().reduce(list)).toThrow(TypeError);
  });

  it.each(["reduce", "forEach", "drop"])(
    "is closed by a bad argument to %s, as the standard says",
    (name) => {
      const items = chain([1]);
      expect(() => items[name](-1)).toThrow(`${name}: expected`);
      expect(items.next().done).toBe(true);
    },
  );

  it("refuses a call from inside a map that it runs through", () => {
    const items = slice(map([1, 2, 3], (n) => (n === 2 ? attempt(() => items.next()).thrown : n)));
    expect(items.toArray()).toEqual([
      1,
      "slice: the iterator was called while it was already running",
      3,
    ]);
  });

  it("copies a chain of arrays in bulk, but as an iterator reads them", () => {
    const items = [1, [2]];
    const unspread = Object.assign([5], { [Symbol.isConcatSpreadable]: false });
    const started = chain(items, [, 4]);
    started.next();
    expect([started.toArray(), started.toArray()]).toStrictEqual([[[2], undefined, 4], []]);
    expect(chain(items, unspread).toArray()).toStrictEqual([1, [2], 5]);
    expect(iter(items).toArray()).not.toBe(items);
    expect(
      range(200_000)
        .reduce((all, n) => chain(all, [n]), chain())
        .toArray(),
    ).toHaveLength(200_000);
  });
});

describe("drop", () => {
  it.each([
    ["count", () => count(), 1e14],
    ["a slice", () => slice(count(), 1), 1e14 + 1],
    ["a view's iterator", () => range(1e15)[Symbol.iterator](), 1e14],
    ["a loan", () => borrow(count()), 1e14],
    ["a zip", () => zipShortest(count(), range(1e15)), [1e14, 1e14]],
    ["chunks", () => chunks(count(), 1), [1e14]],
    ["combinations", () => map(combinations(range(60), 30), (row) => row.length), 30],
  ])("jumps on %s", (_, make, item) => {
    expect(make().drop(5e13).drop(5e13).next().value).toEqual(item);
  });

  it("is lazy, owns its source, and reads its count as the standard does", () => {
    const source = chain([0, 1, 2, 3]);
    const rest = source.drop(2);
    expect([remaining(source), remaining(rest), rest.return().done, remaining(source)]).toEqual([
      4,
      2,
      true,
      0,
    ]);
    const dropped = [1.9, "2", -0.5, null, Infinity].map((n) =>
      chain("abc").drop(n).toArray().join(""),
    );
    expect(dropped).toEqual(["bc", "c", "abc", "abc", ""]);
    for (const bad of [Number.NaN, undefined]) expect(() => chain().drop(bad)).toThrow(RangeError);
    expect(() => chain().drop(1n)).toThrow(TypeError);
  });

  it("keeps the laws, and leaves a lender open", () => {
    checkIteratorLaws((watch) => zipWith(Math.max, watch([1, 2, 3]), watch([3, 2, 1, 0])).drop(2));
    const lender = [1, 2].values();
    const rest = borrow(lender).drop(1);
    rest.return();
    expect([rest.next().done, lender.next().value]).toEqual([true, 1]);
  });
});
