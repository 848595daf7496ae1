import { checkFunction, withCode } from "@sundries/protocol/internal";
import { ReentryError } from "./reentry-error.js";

/**
 * A place that is written once, for a value whose source is not known when the place is made.
 *
 * @example
 * const port = new OnceCell<number>();
 * port.get(); // => undefined
 * port.set(8080);
 * port.getOrInit(() => 80); // => 8080
 * port.set(443); // throws TypeError: the cell already has a value
 *
 * @see {@link lazy} when the source is known.
 */
export class OnceCell<T> {
  #state: "empty" | "running" | "full" = "empty";
  #value: T | undefined;

  /** The value, or `undefined` if there is none yet. */
  get(): T | undefined {
    return this.#value;
  }

  /** Stores the value. Throws if there is one already, even `undefined`. */
  set(value: T): void {
    if (this.#state === "full") {
      const message = "OnceCell.set: the cell already has a value; use getOrInit() to keep it";
      throw withCode(new TypeError(message), "ERR_ALREADY_SET");
    }
    if (this.#state === "running") throw new ReentryError("OnceCell.set", "the cell's initializer");
    this.#value = value;
    this.#state = "full";
  }

  /** The value, which `fn` makes if there is none yet. If `fn` throws, the cell stays empty. */
  getOrInit(fn: () => T): T {
    checkFunction("OnceCell.getOrInit", "fn", fn);
    if (this.#state === "running") throw new ReentryError("OnceCell.getOrInit");
    if (this.#state === "empty") {
      this.#state = "running";
      try {
        this.#value = fn();
      } catch (error) {
        this.#state = "empty";
        throw error;
      }
      this.#state = "full";
    }
    return this.#value as T;
  }
}
