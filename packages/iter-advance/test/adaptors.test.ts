import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import { setTimeout as sleep, setImmediate as tick } from "node:timers/promises";
import {
  advance,
  between,
  chain,
  chainFrom,
  count,
  cycle,
  fromCallable,
  iter,
  nth,
  remaining,
  slice,
} from "@sundries/iter-advance";
import * as async from "@sundries/iter-advance/async";
import { borrow } from "@sundries/protocol";
import { checkIteratorLaws } from "@sundries/protocol/testing";
import { describe, expect, it } from "vitest";
import { collect, counted, cpython, ENTRIES, stream, upTo } from "./sources.js";

describe.each(ENTRIES)("%s", (_, lib, oneShot) => {
  describe("slice", () => {
    it("yields what islice does, and leaves a borrowed source where islice would", async () => {
      for (const [length, start, stop, step, items, next] of cpython.islice) {
        for (const source of [oneShot(upTo(length)), lib.iter(upTo(length))]) {
          const sliced = await collect(lib.slice(borrow(source), start, stop, step));
          expect([sliced, (await source.next()).value ?? null]).toEqual([items, next]);
        }
      }
    });

    it("ends on an endless source, never pulls the stop, and closes", async () => {
      expect(await collect(lib.slice(count(1), 0, 5))).toEqual([1, 2, 3, 4, 5]);
      const source = counted();
      expect([await collect(lib.slice(source, 0, 10, 5)), source.pulls, source.closes]).toEqual([
        [0, 5],
        10,
        1,
      ]);
    });

    it("jumps to a negative bound when the length is known", async () => {
      expect(await collect(lib.slice({ length: 1e15, at: (i) => i }, -3, -1))).toEqual([
        1e15 - 3,
        1e15 - 2,
      ]);
    });

    it("reads no further ahead than a negative bound needs", async () => {
      const source = counted();
      expect([(await lib.slice(source, 5, -3).next()).value, source.pulls]).toEqual([5, 9]);
      const hopeless = counted();
      expect([await collect(lib.slice(hopeless, -2, 3)), hopeless.pulls, hopeless.closes]).toEqual([
        [],
        5,
        1,
      ]);
    });

    it("holds only the last items for a negative start", async () => {
      let first;
      let collected;
      async function* objects() {
        first = new WeakRef({});
        yield first.deref();
        yield* [{}, {}, {}];
        await tick();
        gc();
        collected = first.deref() === undefined;
      }
      await collect(async.slice(objects(), -2));
      expect(collected).toBe(true);
    });

    it("checks its arguments at the call", () => {
      expect(() => lib.slice([], 0, 1, -1)).toThrow(/step from 1, got -1; .*seq-view/);
      for (const args of [[0, 1, 0], [0.5], [0, Number.NaN]])
        expect(() => lib.slice([], ...args)).toThrow(RangeError);
      expect(() => lib.slice([], "1")).toThrow(TypeError);
      expect(() => lib.slice(5)).toThrow(TypeError);
    });
  });

  describe("chain", () => {
    it("checks at once, opens late, and closes the iterators it has not reached", async () => {
      let opens = 0;
      const lazy = { [Symbol.iterator]: () => [++opens].values() };
      expect(() => lib.chain(lazy, 5)).toThrow("chain: expected an iterable");
      const [reached, unreached] = [counted(), counted()];
      const items = lib.chain(reached, lazy, unreached, unreached);
      await items.next();
      await items.return();
      expect([opens, reached.closes, unreached.closes, unreached.pulls]).toEqual([0, 1, 1, 0]);
    });

    it("jumps across its sources", async () => {
      const items = lib.chain(upTo(1e6), count());
      expect([
        lib.remaining(items),
        await lib.advance(items, 1e15),
        (await items.next()).value,
      ]).toEqual([Infinity, 1e15, 1e15 - 1e6]);
    });

    it.each([
      ["appending", (all, n) => lib.chain(all, [n]), upTo(100_000)],
      ["prepending", (all, n) => lib.chain([n], all), upTo(100_000).reverse()],
      ["calling the method", (all, n) => lib.iter(all).chain([n]), upTo(100_000)],
    ])("stays flat after %s 100,000 times", async (_, add, expected) => {
      let all = lib.chain();
      for (let n = 0; n < 100_000; n++) all = add(all, n);
      expect(lib.remaining(all)).toBe(100_000);
      expect((await collect(all)).join()).toBe(expected.join());
    });

    it("works as a queue that is read while it grows", async () => {
      let queue = lib.iter([]);
      for (let n = 0; n < 50_000; n++) {
        queue = queue.chain([2 * n], [2 * n + 1]);
        if ((await queue.peek()) !== n || (await queue.nth(0)) !== n) expect.fail(`wrong at ${n}`);
      }
      expect(queue.remaining()).toBe(50_000);
    });

    it("shares its place with a chain inside it", async () => {
      const inner = lib.iter(lib.chain([1, 2], oneShot([3, 4, 5])));
      const [outer, rival] = [lib.chain(inner, [6]), lib.chain(inner, [7])];
      const read = [];
      for (const from of [outer, inner, rival]) read.push((await from.next()).value);
      read.push(
        await inner.peek(),
        ...(await collect(outer)),
        ...(await collect(inner)),
        ...(await collect(rival)),
      );
      expect(read).toEqual([1, 2, 3, 4, 4, 5, 6, 7]);
    });

    it("counts and closes an iterator that it was given twice once", async () => {
      await checkIteratorLaws((watch) => lib.chain(...Array(2).fill(watch([1, 2]))));
      const twice = lib.slice([1, 2]);
      expect(lib.remaining(lib.chain(twice, borrow(twice)))).toBe(2);
    });

    it("takes endless sources of sources", async () => {
      const outer = counted();
      const pages = {
        next: () => ({ value: { length: 1e12, at: (i) => i }, done: outer.next().done }),
        return: outer.return,
      };
      const items = lib.chainFrom(pages);
      expect(await lib.nth(items, 5e12 + 7)).toBe(7);
      await items.return();
      expect([outer.pulls, outer.closes]).toEqual([6, 1]);
      await expect(collect(lib.chainFrom([[1], 2]))).rejects.toThrow(
        "chainFrom: expected an iterable",
      );
    });
  });

  describe("between", () => {
    const isHeading = (line) => line.startsWith("#");

    it("leaves the item that stopped it in a borrowed cursor", async () => {
      const text = ["x", "#a", "1", "#b", "2"];
      for (const lines of [lib.iter(text), lib.iter(oneShot(text)), iter(text)]) {
        const section = () =>
          collect(lib.between(borrow(lines), { from: isHeading, until: isHeading }));
        expect([await section(), await lines.peek(), await section(), await section()]).toEqual([
          ["#a", "1"],
          "#b",
          ["#b", "2"],
          [],
        ]);
      }
    });

    it("jumps once it has started, if nothing will stop it", async () => {
      expect(await lib.nth(lib.between(count(), { from: (n) => n === 3 }), 1e15)).toBe(1e15 + 3);
    });

    it("closes its source when a test throws, and checks its options", async () => {
      const source = counted();
      await expect(collect(lib.between(source, { until: () => JSON.parse("{") }))).rejects.toThrow(
        SyntaxError,
      );
      expect(source.closes).toBe(1);
      for (const bad of [undefined, { to: isHeading }, { from: "#" }, { until: 1 }])
        expect(() => lib.between([], bad)).toThrow(TypeError);
    });
  });

  describe("cycle", () => {
    it("replays its first pass, whatever happens to the source", async () => {
      const items = [1, 2];
      const twice = lib.cycle(items, 2);
      await lib.advance(twice, 2);
      items[0] = 9;
      expect(await collect(twice)).toEqual([1, 2]);
    });

    it("jumps through later passes, and through a source that has no end", async () => {
      expect(await lib.nth(lib.cycle(oneShot("abc")), 1e15)).toBe("b");
      expect(await lib.nth(lib.cycle(count()), 1e15)).toBe(1e15);
      expect(await collect(lib.cycle([]))).toEqual([]);
      expect(() => lib.cycle([], -1)).toThrow(RangeError);
      await checkIteratorLaws((watch) => lib.cycle(watch([1, 2, 3])));
      await checkIteratorLaws((watch) => lib.cycle(watch(oneShot([1, 2, 3]))));
    });
  });

  it("calls a function until the sentinel, NaN too, and never after", async () => {
    const make = () => {
      const items = [1, undefined, Number.NaN, 2];
      return lib.fromCallable(() => items.shift(), Number.NaN);
    };
    expect(await collect(make())).toEqual([1, undefined]);
    await checkIteratorLaws(make);
    expect(() => lib.fromCallable(1, 1)).toThrow(TypeError);
  });

  describe("a cursor", () => {
    it("is returned as it is, and reads strings by code point", async () => {
      const letters = lib.iter("a😀b");
      expect(lib.iter(letters)).toBe(letters);
      expect([
        await letters.advance(1),
        await letters.peek(),
        await letters.peek(),
        await letters.toArray(),
        await letters.peek(),
      ]).toEqual([1, "😀", "😀", ["😀", "b"], undefined]);
      expect(() => lib.iter(5)).toThrow("iter: expected an iterable");
    });

    it("pulls once to peek, and keeps the laws afterwards", async () => {
      const source = counted();
      const numbers = lib.iter(source);
      expect([await numbers.peek(), await numbers.peek(), source.pulls, source.closes]).toEqual([
        0, 0, 1, 0,
      ]);
      const known = lib.iter(Uint8Array.of(1, 2, 3));
      expect([
        await known.peek(),
        known.remaining(),
        await known.nth(2),
        await known.nth(9),
      ]).toEqual([1, 3, 3, undefined]);
    });

    it("drops and takes by jumping, and closes after the last it takes", async () => {
      expect(await lib.iter(count()).drop(1e15).take(2).toArray()).toEqual([1e15, 1e15 + 1]);
      const source = counted();
      expect([await lib.iter(source).take(2).toArray(), source.pulls, source.closes]).toEqual([
        [0, 1],
        2,
        1,
      ]);
      expect(() => lib.iter([]).drop(-1)).toThrow(RangeError);
      expect(() => lib.iter([]).take(-1)).toThrow(RangeError);
      expect(
        await lib
          .iter("abcd")
          .between({ until: (letter) => letter === "d" })
          .slice(-2)
          .toArray(),
      ).toEqual(["b", "c"]);
    });
  });
});

describe("sync only", () => {
  it.each([
    ["chain", (source) => chain(source)],
    ["iter", (source) => iter(source)],
    ["slice", (source) => slice(source)],
    ["chainFrom", (source) => chainFrom([source])],
    ["between", (source) => between(source, {})],
    ["cycle", (source) => cycle(source)],
    ["fromCallable", (source) => fromCallable(source.next, null)],
  ])("%s refuses re-entry", (name, adapt) => {
    const items = adapt({ next: () => items.next() });
    expect(() => items.next()).toThrow(
      `${name}: the iterator was called while it was already running`,
    );
  });

  it("follows an array that grows", () => {
    const queue = [1];
    for (const n of iter(queue)) if (n < 3) queue.push(n + 1);
    expect(queue).toEqual([1, 2, 3]);
  });
});

describe("async only", () => {
  it("runs overlapping steps in the order called", async () => {
    const numbers = async.iter(stream(upTo(9)));
    expect(
      await Promise.all([
        numbers.peek(),
        numbers.nth(2),
        numbers.advance(2),
        numbers.next(),
        numbers.toArray(),
        numbers.peek(),
      ]),
    ).toEqual([0, 2, 2, { value: 5, done: false }, [6, 7, 8], undefined]);
  });

  it("takes async tests", async () => {
    expect(
      await collect(
        async.between(upTo(9), { from: async (n) => n === 2, until: async (n) => n === 4 }),
      ),
    ).toEqual([2, 3]);
  });

  it("destroys the streams that a chain has not reached", async () => {
    const streams = [Readable.from([1]), Readable.from([2])];
    await async.chain(...streams).return();
    expect(streams.map(({ destroyed }) => destroyed)).toEqual([true, true]);
  });

  it("keeps the error of a stream until the chain reaches it", async () => {
    const items = async.chain(
      [sleep(50, "first")],
      createReadStream(`${import.meta.filename}.missing`),
    );
    expect((await items.next()).value).toBe("first");
    await expect(items.next()).rejects.toMatchObject({ code: "ENOENT" });
  });
});

describe("count", () => {
  it("gives the same values stepping and jumping", () => {
    for (const args of [[], [0, 0.1], [1e9, -0.3], [5n], [2n ** 80n, -3n], [1, 0]])
      checkIteratorLaws(() => count(...args));
    const stepped = count(0, 0.1);
    for (let i = 0; i < 1e5; i++) stepped.next();
    expect([stepped.next().value, nth(count(0, 0.1), 1e5), nth(count(1n, 2n), 2 ** 60)]).toEqual([
      10_000,
      10_000,
      2n ** 61n + 1n,
    ]);
  });

  it("refuses what it cannot count", () => {
    for (const args of [[1n, 1], [1, 1n], ["1"], [null]])
      expect(() => count(...args)).toThrow(TypeError);
    for (const args of [[Number.NaN], [0, Infinity]])
      expect(() => count(...args)).toThrow(RangeError);
    expect(() => advance(count(), 2 ** 53)).toThrow("count with bigints");
  });
});

it("follows the arrays of a chain as they change, but never returns to one that has ended", () => {
  const [first, empty, last] = [[1], [], [2]];
  const items = chain(first, last, empty, last);
  const read = [items.next().value];
  last.push(3);
  read.push(items.next().value);
  first.push(9);
  for (let step = items.next(); !step.done; step = items.next()) read.push(step.value);
  last.push(9);
  expect([read, items.next().done, remaining(items)]).toEqual([[1, 2, 3, 2, 3], true, 0]);
});

it("asks an array in a chain for its iterator only on reaching it", () => {
  const arrays = [[1], [2], [3]];
  const items = chain(...arrays);
  for (const i of [0, 2]) arrays[i][Symbol.iterator] = () => ["own"].values();
  expect([...items]).toEqual(["own", 2, "own"]);
});
