import { checkChoice, checkFunction } from "@sundries/protocol/internal";
import { IDLE, type OnceState, RETURNED, RUNNING, THREW } from "./attempts/once-state.js";
import { cachesErrors, type OnceOptions } from "./failures/on-error.js";
import { isPromise, watchPromise } from "./failures/watch-promise.js";
import { ReentryError } from "./reentry-error.js";

/**
 * What {@link once} returns: a function of the type `F`, with `called` and `reset()`.
 *
 * @example
 * const double: Once<(n: number) => number> = once((n: number) => n * 2);
 * double(1); // => 2
 * double.reset();
 * double(5); // => 10
 */
export type Once<F> = F & {
  /** Whether a result or an error is kept, so that the next call will not run the function. */
  readonly called: boolean;
  /** Forgets the result or error, so that the next call runs the function. */
  reset(): void;
};

/**
 * The options of {@link once}.
 *
 * @example
 * const guard: OnceFunctionOptions = { onError: "cache", onReentry: "ignore" };
 * const close: () => void = once(() => close(), guard);
 * close(); // => undefined
 */
export interface OnceFunctionOptions extends OnceOptions {
  /**
   * What a call from inside `fn` does. `"throw"` (default): it throws `ReentryError`. `"ignore"`:
   * it returns `undefined`.
   */
  readonly onReentry?: "throw" | "ignore" | undefined;
}

/**
 * Guards a callback: runs `fn` on the first call, and ignores any call made from inside `fn`.
 *
 * @example
 * let runs = 0;
 * const done: () => void = once(
 *   () => { runs++; done(); },
 *   { onError: "cache", onReentry: "ignore" },
 * );
 * done();
 * runs; // => 1
 */
export function once<This, Args extends unknown[], Result>(
  fn: (this: This, ...args: Args) => Result,
  options: OnceFunctionOptions & { readonly onReentry: "ignore" },
): Once<(this: This, ...args: Args) => Result | undefined>;
/**
 * Runs `fn` on the first call, with that call's `this` and arguments. Later calls return the same
 * result. If `fn` throws, or its promise rejects, the next call tries again.
 *
 * @example
 * let runs = 0;
 * const setUp = once(() => ++runs);
 * [setUp(), setUp(), setUp.called]; // => [1, 1, true]
 *
 * @see {@link onceAsync} for timeouts, signals and expiry, and {@link lazy} for a value.
 */
export function once<F extends (...args: never[]) => unknown>(
  fn: F,
  options?: OnceFunctionOptions,
): Once<F>;
export function once<F extends (...args: never[]) => unknown>(
  fn: F,
  options?: OnceFunctionOptions,
): Once<F> {
  checkFunction("once", "fn", fn);
  const keepsError =
    options !== undefined && cachesErrors("once", options, ["onError", "onReentry"]);
  const ignoresReentry = options !== undefined && readOnReentry(options) === "ignore";
  let state: OnceState = IDLE;
  let outcome: unknown;

  function wrapper(this: unknown, ...args: never[]): unknown {
    if (state === RETURNED) return outcome;
    if (state === THREW) throw outcome;
    if (state === RUNNING) {
      if (ignoresReentry) return undefined;
      throw new ReentryError("once", "the function", 'pass onReentry: "ignore" to skip this call');
    }
    state = RUNNING;
    try {
      let result = fn.apply(this, args);
      if (!keepsError && isPromise(result)) {
        result = watchPromise(result, fn, () => {
          if (outcome === result) reset();
        });
      }
      outcome = result;
      state = RETURNED;
      wrapper.called = true;
      return outcome;
    } catch (error) {
      outcome = error;
      state = keepsError ? THREW : IDLE;
      wrapper.called = keepsError;
      throw error;
    }
  }

  function reset(): void {
    if (state !== RUNNING) state = IDLE;
    outcome = undefined;
    wrapper.called = false;
  }

  // `called` is a plain property, because defining a getter makes `once` several times slower.
  wrapper.called = false;
  wrapper.reset = reset;
  // The wrapper takes and returns whatever `fn` does, which only a cast can say.
  return wrapper as unknown as Once<F>;
}

function readOnReentry({ onReentry = "throw" }: OnceFunctionOptions): "throw" | "ignore" {
  checkChoice("once", "onReentry", onReentry, ["throw", "ignore"]);
  return onReentry;
}
