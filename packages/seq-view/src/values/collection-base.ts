import { withCode } from "@sundries/protocol/internal-sync";
import { hide } from "./contents.js";
import { printBriefly } from "./print-briefly.js";

/** Enough to reach `util.inspect` through several layers of proxies. */
const FRAMES_SEARCHED = 12;

/**
 * Makes the base class of a collection, which prints briefly and refuses `[i]`. With a `length` and
 * nothing at `[i]`, it would pass for an array-like of holes, and `Buffer.from` would write zeros.
 *
 * `fields` are those that the constructor assigns. Each gets a placeholder on the prototype, or every
 * assignment would go up the prototype chain to the proxy's slow `set` trap.
 */
export function collectionBase(name: string, ...fields: string[]): new () => object {
  // Only a lookup that has missed every prototype gets here. Jest would call a getter for index 0
  // while it prints a diff, and adding one to a prototype slows every array in Safari and Bun.
  const guard = new Proxy(
    {},
    {
      has: (target, key) => spellsIndex(key) || key in target,
      get(target, key, receiver) {
        if (!spellsIndex(key)) return Reflect.get(target, key, receiver);
        const error = notArrayLike(name, key);
        if (key !== "0" || !isInsideInspect()) throw error;
        // To print a proxy, such as Vue's, Node checks that `[0]` of its target is not `null`. Code
        // that runs during printing, and takes this for a number or a string, still gets the error.
        return {
          [Symbol.toPrimitive]() {
            throw error;
          },
        };
      },
      set(target, key, value, receiver) {
        if (spellsIndex(key)) throw notArrayLike(name, key);
        return Reflect.set(target, key, value, receiver);
      },
    },
  );
  function Collection(): void {}
  Collection.prototype = Object.create(guard);
  for (const field of fields) hide(Collection.prototype, field, undefined);
  printBriefly(Collection.prototype, name);
  // A class's `prototype` cannot be replaced, and TypeScript does not see a function as a class.
  return Collection as unknown as new () => object;
}

export function spellsIndex(key: string | symbol): key is `${number}` {
  return typeof key === "string" && /^(0|[1-9]\d*)$/.test(key);
}

function notArrayLike(name: string, key: string): TypeError {
  const message = `${name}: there is no [${key}]; use at(), or a view's copy() or indexed()`;
  return withCode(new TypeError(message), "ERR_NOT_ARRAY_LIKE");
}

/**
 * Whether `util.inspect` is among the nearest callers. Stack traces are turned on for the check,
 * because a program may have turned them off, as `assert` does while it prints.
 */
function isInsideInspect(): boolean {
  const { stackTraceLimit } = Error as { stackTraceLimit?: number };
  if (stackTraceLimit === undefined) return false;
  // `Reflect.set` does not throw if `Error` is frozen.
  Reflect.set(Error, "stackTraceLimit", FRAMES_SEARCHED);
  const { stack } = new Error();
  Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  return /internal[/:]util\/inspect/.test(String(stack));
}
