import { filter, iter, map } from "@sundries/iter-advance/async";
import { expect, it } from "vitest";

// oxlint-disable-next-line unicorn/no-thenable -- a promise of another library
const thenable = (value) => ({ then: (resolve) => resolve(value) });

it.each([
  ["a plain value", (value) => value],
  ["a promise", (value) => Promise.resolve(value)],
  ["a thenable", thenable],
  ["a function that is thenable", (value) => Object.assign(() => {}, thenable(value))],
])("map and filter take %s from their callback", async (_, wrap) => {
  const items = [0, 1, null, undefined, "a"];
  expect(await iter(map(items, wrap)).toArray()).toStrictEqual(items);
  expect(await iter(filter(items, wrap)).toArray()).toStrictEqual([1, "a"]);
});

it.each([map, filter])(
  "%o closes its source if the callback fails, but not if the source does",
  async (adapt) => {
    let closed = 0;
    const source = (next) => ({
      next,
      return: async () => (closed++, { value: undefined, done: true }),
    });
    const fail = () => Promise.reject(new Error("broken"));

    await expect(adapt(source(fail), Boolean).next()).rejects.toThrow("broken");
    expect(closed).toBe(0);
    const item = async () => ({ value: 1, done: false });
    await expect(adapt(source(item), fail).next()).rejects.toThrow("broken");
    expect(closed).toBe(1);
  },
);
