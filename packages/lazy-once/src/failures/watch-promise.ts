type Thenable = { readonly then?: unknown } | null | undefined;
type Tagged = { readonly [Symbol.toStringTag]?: unknown };

/**
 * Whether `value` is a native promise of any realm, or the global's own, which zone.js replaces.
 * Other thenables may start work when asked `then`, even those that call themselves "Promise".
 */
export function isPromise(value: unknown): value is Promise<unknown> {
  try {
    // Walking the prototypes of every value would double the time of a first call.
    if (!(value as Thenable)?.then) return false;
    for (let link = value; link; link = Object.getPrototypeOf(link)) {
      // An imitation has a field or a getter, where the native prototype has a constant.
      const tag = Object.getOwnPropertyDescriptor(link, Symbol.toStringTag);
      if (tag?.value === "Promise" && !tag.writable) return true;
    }
  } catch {
    // A proxy that throws at a name it does not know.
  }
  return value instanceof Promise;
}

/**
 * Tells `onRejected`, perhaps more than once, if the promise that `fn` made rejects, and returns
 * the promise to hand out.
 *
 * Watching a promise silences its "unhandled rejection". That of an async function is known to
 * nobody else, so a follower, which is not silenced, can take its place. Any other may be compared
 * or carry methods, and has to stay itself.
 */
export function watchPromise<P extends Promise<unknown>>(
  promise: P,
  fn: unknown,
  onRejected: () => void,
): P {
  const follower = (async () => {
    try {
      return await promise;
    } catch (error) {
      onRejected();
      throw error;
    }
  })();
  // It has the same value, and an async function's promise has nothing else.
  if ((fn as Tagged)[Symbol.toStringTag] === "AsyncFunction") return follower as P;
  // `onRejected` must come before a caller who tries again at once. Under zone.js, `then` and `await` wait in
  // different queues, and the caller may use either.
  follower.catch(onRejected);
  promise.catch(onRejected);
  return promise;
}
