import { setImmediate as tick } from "node:timers/promises";
import { inspect } from "node:util";
import { ADVANCE, REMAINING } from "@sundries/protocol";
import { checkIteratorLaws } from "@sundries/protocol/testing";
import { Deque, pick, range, view } from "@sundries/seq-view";
import { describe, expect, it } from "vitest";

const same = (item) => item;

// Each shows the items of an array, all of them and in order.
const ways = [
  ["a view", view],
  ["a slice", (items) => view(items).slice(0)],
  ["a map", (items) => view(items).map(same)],
  ["a concat", (items) => view(items).slice(0, 2).concat(view(items).slice(2))],
  ["a column", (items) => view(items).chunks(1).column(0)],
  ["a pick", (items) => pick(items, range(items.length))],
  ["a filter", (items) => view(items).filter(() => items.length >= 0)],
  ["a Deque", (items) => new Deque(items)],
  ["a view of a Deque", (items) => view(new Deque(items))],
];

/** What a user sees of a fold: the items, the error if any, and the step after it. */
function observe(make, fold, meddle) {
  const items = [1, undefined, 3, 4, 5, 6];
  const iterator = make(items)[Symbol.iterator]();
  const seen = [];
  try {
    fold(iterator, (item, index) => {
      seen.push([item, index]);
      if (index === 2) meddle(items, iterator);
    });
  } catch (error) {
    seen.push(error.message);
  }
  return [seen, iterator.next()];
}

describe.each(ways)("the iterator of %s", (_, make) => {
  it("keeps the laws, and drops", () => {
    const open = () => make([1, undefined, 3, 4])[Symbol.iterator]();
    checkIteratorLaws(open);
    expect(open().drop(1).toArray()).toStrictEqual([undefined, 3, 4]);
  });

  it.each([
    ["does nothing else", () => {}],
    ["throws", () => JSON.parse("{")],
    ["adds an item", (items) => items.push(7)],
    ["removes items", (items) => items.splice(4)],
    ["replaces an item", (items) => items.fill(9, 3, 4)],
    ["steps", (_, iterator) => iterator.next()],
    ["skips", (_, iterator) => iterator[ADVANCE](2)],
    ["closes it", (_, iterator) => iterator.return()],
  ])("folds as it steps, when the callback %s", (_, meddle) => {
    function step(iterator, visit) {
      let index = 0;
      for (const item of iterator) visit(item, index++);
    }
    const expected = observe(make, step, meddle);
    expect(observe(make, (iterator, visit) => iterator.forEach(visit), meddle)).toEqual(expected);
    const reduce = (iterator, visit) => iterator.reduce((_, item, i) => visit(item, i), 0);
    expect(observe(make, reduce, meddle)).toEqual(expected);
  });

  it.each([
    ["ended", (iterator) => Array.from(iterator).length],
    ["been closed", (iterator) => iterator.return()],
    ["been skipped past its end", (iterator) => iterator[ADVANCE](9)],
  ])("keeps nothing alive once it has %s", async (_, finish) => {
    const [iterator, item] = ((items) => [make(items)[Symbol.iterator](), new WeakRef(items[0])])([
      {},
      {},
      {},
    ]);
    finish(iterator);
    // A callback that is being compiled in the background holds its variables for a moment.
    const collect = () =>
      tick()
        .then(() => gc())
        .then(() => item.deref() === undefined);
    await expect.poll(collect, { timeout: 30_000 }).toBe(true);
    expect([iterator.next().done, iterator[REMAINING]()]).toEqual([true, 0]);
  });
});

it("drops by a jump, computing nothing", () => {
  let calls = 0;
  const mapped = range(1e15).map((n) => n + calls++);
  expect([mapped[Symbol.iterator]().drop(1e14).next().value, calls]).toEqual([1e14, 1]);
});

it("finishes when a filter's test throws", () => {
  const iterator = view(["{", "1"]).filter(JSON.parse)[Symbol.iterator]();
  expect(() => iterator.next()).toThrow(SyntaxError);
  expect(iterator.next().done).toBe(true);
});

it("looks at no more of a concat to skip than to step", () => {
  function looksFor(move) {
    let looks = 0;
    const part = {
      get length() {
        looks++;
        return 3;
      },
      at: same,
    };
    const iterator = range(0)
      .concat(...Array(500).fill(part))
      [Symbol.iterator]();
    looks = 0;
    for (let n = 0; n < 1500; n++) move(iterator);
    return looks;
  }
  const skipOne = (iterator) => iterator[REMAINING](1) && iterator[ADVANCE](1);
  expect(looksFor(skipOne)).toBeLessThanOrEqual(2 * looksFor((iterator) => iterator.next()));
});

it("is logged by what it is and how many items remain, and reads none", () => {
  const unread = range(5).map(() => expect.unreachable());
  const iterator = unread[Symbol.iterator]();
  iterator[ADVANCE](2);
  expect(
    [iterator, unread.filter(Boolean)[Symbol.iterator]()].map((each) => inspect(each)),
  ).toEqual(["Iterator [view] { remaining: 3 }", "Iterator [filter] { remaining: unknown }"]);
  expect(inspect(new Deque("ab")[Symbol.iterator]())).toContain("{ remaining: 2 }");
});

describe("toArray of a slice of an array", () => {
  it("gives a plain array with no holes", () => {
    class Stack extends Array {}
    expect(view([0, 1, , 3]).slice(1).toArray()).toStrictEqual([1, undefined, 3]);
    expect(view(Stack.of(0, 1)).slice(1).toArray()).toStrictEqual([1]);
  });

  it("fills in holes whichever ends are dropped", () => {
    const items = [0, , 2, , 4];
    const filled = [0, undefined, 2, undefined, 4];
    for (let start = 0; start <= 5; start++) {
      for (let stop = 0; stop <= 5; stop++) {
        expect(view(items).slice(start, stop).toArray()).toStrictEqual(filled.slice(start, stop));
      }
    }
  });

  it("keeps its bounds when the array has grown", () => {
    const items = [0, 1, 2];
    const [head, tail] = [view(items).slice(0, 2), view(items).slice(1)];
    items.push(3);
    expect([head.toArray(), tail.toArray()]).toEqual([
      [0, 1],
      [1, 2],
    ]);
  });

  it("is a copy, even of the whole", () => {
    const items = [1];
    expect(view(items).toArray()).not.toBe(items);
  });
});

it("reduces a column through rows of any kind, and sees what the callback changes", () => {
  for (const store of [same, (rows) => new Deque(rows)]) {
    const rows = store([[0, 1], [0, 2], [0, undefined], "ab", [0, 5], [0, 6]]);
    const column = view(rows).column(1);
    expect(column.reduce((text, item, i) => `${text}${item}@${i} `, "")).toBe(
      "1@0 2@1 undefined@2 b@3 5@4 6@5 ",
    );
    expect(
      view(rows)
        .select("::-4, 1")
        .reduce((total, n) => total + n),
    ).toBe(8);
    expect(column.reduce((seen, item) => rows.shift() && [...seen, item], [])).toEqual([
      1,
      undefined,
      5,
    ]);
  }
});

it("reads a whole view of floats at any index, as its buffer is detached", () => {
  const floats = Float64Array.of(0.5, Number.NaN);
  const all = view(floats);
  expect([0, -0, 1, 2, -2, -3, 2 ** 32].map((i) => all.at(i))).toEqual([
    0.5,
    0.5,
    Number.NaN,
    undefined,
    0.5,
    undefined,
    undefined,
  ]);
  expect(() => all.at("0")).toThrow(TypeError);
  expect(() => all.at(0.5)).toThrow(RangeError);
  structuredClone(floats.buffer, { transfer: [floats.buffer] });
  expect(all.at(0)).toBeUndefined();
});
