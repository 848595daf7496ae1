import { describe } from "./describe.js";

/** Gives a built-in error its stable `code`. */
export function withCode<E extends Error>(error: E, code: string): E & { code: string } {
  return Object.assign(error, { code });
}

/** "caller: expected x, got y; hint", for a value of the wrong kind. */
export function wrongType(
  caller: string,
  expected: string,
  value: unknown,
  hint?: string,
): TypeError {
  return withCode(new TypeError(mismatch(caller, expected, value, hint)), "ERR_INVALID_ARG_TYPE");
}

/** "caller: expected x, got y; hint", for a value of the right kind that is not allowed. */
export function outOfRange(
  caller: string,
  expected: string,
  value: unknown,
  hint?: string,
): RangeError {
  return withCode(new RangeError(mismatch(caller, expected, value, hint)), "ERR_OUT_OF_RANGE");
}

/** For an iterator that is called from inside its own step, which generators refuse too. */
export function alreadyRunning(caller: string): TypeError {
  return withCode(
    new TypeError(`${caller}: the iterator was called while it was already running`),
    "ERR_ITERATOR_RUNNING",
  );
}

function mismatch(caller: string, expected: string, value: unknown, hint?: string): string {
  return `${caller}: expected ${expected}, got ${describe(value)}${hint ? `; ${hint}` : ""}`;
}
