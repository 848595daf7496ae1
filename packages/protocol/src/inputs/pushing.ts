import { WHEN_IDLE } from "../bases/async-protocol-keys.js";
import type { Closable } from "./close.js";
import { ended } from "./step.js";
import { SOURCE, unwrapBorrowed } from "./unwrap-borrowed.js";

/** A source that has an item ready gives it within this many microtasks. */
const MICROTASKS_TO_ANSWER = 16;

/**
 * Asks `input` to call `onIdle` if its pending call is, or ends up, waiting for a source that
 * pushes. That wait may never end. Adaptors pass the question down to the input that they are
 * reading. A generator or a borrowed iterator never answers.
 */
export function whenIdle(input: object, onIdle: () => void): void {
  (input as { [WHEN_IDLE]?(onIdle: () => void): void })[WHEN_IDLE]?.(onIdle);
}

/** Runs `action` once a source that has an item ready would have given it. */
export async function afterReadyItems(action: () => void): Promise<void> {
  for (let i = 0; i < MICROTASKS_TO_ANSWER; i++) await Promise.resolve();
  action();
}

/**
 * Wraps the iterator of a source that pushes. It answers `whenIdle`, and closing ends its reads.
 */
export function asPushing<T>(iterator: AsyncIterator<T> & Closable): AsyncIterator<T> {
  /** The functions that settle the pending reads, oldest first. */
  const reads: ((step: IteratorResult<T>) => void)[] = [];
  return {
    [SOURCE]: unwrapBorrowed(iterator),
    closesJointly: iterator.closesJointly,
    next: () =>
      new Promise((resolve, reject) => {
        Promise.resolve(iterator.next()).then(
          (step) => {
            reads.shift();
            resolve(step);
          },
          (error: unknown) => {
            reads.shift();
            reject(error);
          },
        );
        reads.push(resolve);
      }),
    async return() {
      for (const resolve of reads.splice(0)) resolve(ended());
      await iterator.return?.();
      return ended();
    },
    [WHEN_IDLE](onIdle: () => void) {
      const read = reads.at(-1);
      void afterReadyItems(() => {
        if (read && reads.includes(read)) onIdle();
      });
    },
  } as AsyncIterator<T>;
}
