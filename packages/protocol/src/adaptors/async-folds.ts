import { checkFunction, checkStep } from "../arguments/checks.js";
import { wrongType } from "../arguments/errors.js";
import { closeAndThrowAsync } from "../inputs/close-async.js";
import { park, unpark } from "../inputs/park.js";

export type AsyncReducer<Result, T> = (
  result: Result,
  item: T,
  index: number,
) => Result | PromiseLike<Result>;

/** The `reduce` of an async iterator. It calls `next()`, so that the callback may call it too. */
export async function reduceAsync<T, Result>(
  iterator: AsyncIterator<T>,
  reducer: AsyncReducer<Result, T>,
  initial: [Result?],
): Promise<Result> {
  try {
    checkFunction("reduce", "the callback", reducer);
    let result = initial[0] as Result;
    let index = 0;
    if (initial.length === 0) {
      const first = checkStep(await iterator.next());
      if (first.done) throw wrongType("reduce", "an item or an initial value", undefined);
      // Without an initial value, the signatures make `Result` the type of the items.
      result = first.value as unknown as Result;
      index++;
    }
    for (;;) {
      const step = checkStep(await iterator.next());
      if (step.done) return result;
      result = await reducer(result, step.value, index++);
    }
  } catch (error) {
    return closeAndThrowAsync([iterator], error);
  }
}

/** The `forEach` of an async iterator. */
export async function forEachAsync<T>(
  iterator: AsyncIterator<T>,
  callback: (item: T, index: number) => unknown,
): Promise<void> {
  try {
    checkFunction("forEach", "the callback", callback);
  } catch (error) {
    await closeAndThrowAsync([iterator], error);
  }
  await reduceAsync<T, unknown>(iterator, (_, item, index) => callback(item, index), [undefined]);
}

/**
 * The next `count` items, or all if there are fewer. Pulls no more than that, and closes nothing.
 */
export async function collectAsync<T>(
  iterator: AsyncIterator<T>,
  count: number = Infinity,
): Promise<T[]> {
  const items: T[] = [];
  try {
    while (items.length < count) {
      const step = checkStep(await iterator.next());
      if (step.done) break;
      const item = step.value;
      park(item);
      items.push(item);
    }
    return items;
  } finally {
    for (const item of items) unpark(item);
  }
}
