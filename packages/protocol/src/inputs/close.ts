/** An input to close. `undefined` stands in for one that has finished. */
export type Closable =
  | {
      return?(): unknown;
      /**
       * Its closing may wait for another input's, as with a `tee()`, so start all before waiting.
       */
      readonly closesJointly?: boolean;
    }
  | undefined;

/**
 * Closes the inputs from last to first, each once even if it is listed twice. If some throw, the
 * rest are still closed and the first error is thrown.
 */
export function closeAll(inputs: readonly Closable[]): void {
  const errors: unknown[] = [];
  for (const input of closingOrder(inputs)) {
    try {
      input?.return?.();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

/** Closes the inputs because of `error`, which wins over any error from closing. */
export function closeAndThrow(inputs: readonly Closable[], error: unknown): never {
  try {
    closeAll(inputs);
  } catch {}
  throw error;
}

export function closingOrder(inputs: readonly Closable[]): Iterable<Closable> {
  return inputs.length < 2 ? inputs : new Set(inputs.slice().reverse());
}
