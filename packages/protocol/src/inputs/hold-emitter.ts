import { canJump } from "../bases/skip.js";
import { closeAndThrowAsync } from "./close-async.js";
import { type Emitter, ignore, isEmitter } from "./emitter.js";
import { isNodeStream } from "./hold-node-stream.js";
import { holdReadline, isReadline } from "./hold-readline.js";
import { asPushing } from "./pushing.js";
import { ended } from "./step.js";
import { SOURCE } from "./unwrap-borrowed.js";

/**
 * Opens an event emitter that is async iterable, and sees that its `error` event has a listener.
 */
export function holdEmitter<T>(emitter: Emitter, open: () => AsyncIterator<T>): AsyncIterator<T> {
  const listeners = emitter.listenerCount("error");
  const iterator = open();
  if (isReadline(emitter)) return asPushing(holdReadline(emitter, iterator));
  if (canJump(iterator)) return iterator;
  const listensForErrors =
    emitter.listenerCount("error") > listeners || iterator === (emitter as object);
  const held = listensForErrors ? iterator : watchUntilRead(emitter, iterator, false);
  return isGenerator(iterator) ? held : asPushing(held);
}

/** Takes charge of an iterator that listens for events by itself. */
export function holdListener<T>(iterator: AsyncIterator<T>): AsyncIterator<T> {
  return canJump(iterator) || isGenerator(iterator) ? iterator : asPushing(iterator);
}

/** Whether `value` is what `events.on` returns, the only iterator with this key. */
export function isEventsOn(value: object): boolean {
  return Symbol.for("nodejs.watermarkData") in value;
}

// A generator cannot be closed while it waits.
function isGenerator(iterator: object): boolean {
  return Object.prototype.toString.call(iterator) === "[object AsyncGenerator]";
}

/**
 * Holds the stream behind a Node stream's own iterator, if that has not started. Only the iterator
 * knows whether it was asked to leave the stream open, so closing is left to it.
 */
export function holdBehind<T>(iterator: AsyncIterator<T>): AsyncIterator<T> {
  const { stream } = iterator as { stream?: unknown };
  const isUnread = isNodeStream(stream) && isEmitter(stream) && !stream.listenerCount("readable");
  return isUnread && !canJump(iterator) ? watchUntilRead(stream, iterator, true) : iterator;
}

// An iterator that is a generator starts to listen only at its first `next()`.
function watchUntilRead<T>(
  emitter: Emitter,
  iterator: AsyncIterator<T>,
  isStream: boolean,
): AsyncIterator<T> {
  const errors: unknown[] = [];
  let watching = true;
  function keep(error: unknown): void {
    if (errors.length === 0) errors.push(error);
  }
  function stopWatching(): void {
    if (!watching) return;
    watching = false;
    emitter.removeListener("error", keep);
    if (isStream) emitter.removeListener("readable", ignore);
  }
  emitter.on("error", keep);
  if (isStream) emitter.on("readable", ignore);
  return {
    [SOURCE]: iterator,
    next() {
      stopWatching();
      return errors.length > 0 ? closeAndThrowAsync([iterator], errors.pop()) : iterator.next();
    },
    async return() {
      stopWatching();
      await iterator.return?.();
      return ended();
    },
  } as AsyncIterator<T>;
}
