import { Deque, view } from "@sundries/seq-view";
import { describe, expect, it } from "vitest";

const same = (item) => item;

/** A sequence that refuses to be read out of range. */
function strict(items) {
  return {
    get length() {
      return items.length;
    },
    at(index) {
      if (index >= items.length) throw new Error("read out of range");
      return items[index];
    },
    push: (item) => items.push(item),
    pop: () => items.pop(),
  };
}

describe.each([
  ["an array", same],
  ["a Deque", (items) => new Deque(items)],
  ["a sequence", strict],
])("scanning %s that its callback changes", (_, store) => {
  const layers = [
    same,
    (items) => items.map(same),
    (items) => items.map(same).map(same),
    (items) => items.filter(() => true),
  ];

  it.each([
    ["grows", (source) => source.push(9), [1, undefined, 3, 4, 5]],
    ["shrinks", (source) => source.pop(), [1, undefined, 3]],
  ])("visits what an array's methods would when it %s", (_, change, expected) => {
    const methods = [
      (items, visit) => items.forEach(visit),
      (items, visit) => items.reduce((_, item) => visit(item), 0),
    ];
    for (const method of methods) {
      for (const layer of layers) {
        const source = store([1, undefined, 3, 4, 5]);
        const seen = [];
        method(layer(view(source)), (item) => {
          seen.push(item);
          change(source);
        });
        expect(seen).toEqual(expected);
      }
    }
  });

  it("throws on a slice that loses a position", () => {
    for (const layer of layers) {
      const source = store([1, 2, 3]);
      const part = layer(view(source).slice(0, 3));
      expect(() => part.reduce(() => source.pop(), 0)).toThrow(/shrunk/);
    }
  });
});

it("reduces from the first item without an initial value, and passes the view", () => {
  const doubled = view([1, 2, 3]).map((n) => n * 2);
  const calls = [];
  doubled.reduce((...call) => calls.push(call));
  expect(calls).toEqual([
    [2, 4, 1, doubled],
    [1, 6, 2, doubled],
  ]);
  expect(calls[0][3]).toBe(doubled);
  expect(view([undefined]).reduce(same)).toBeUndefined();
  expect(() => doubled.filter(() => false).reduce(same)).toThrow(/an initial value/);
});
