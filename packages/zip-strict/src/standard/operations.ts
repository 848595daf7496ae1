// The specification's abstract operations, with every property read in the order that it gives.
import { checkChoice, checkStep, isObject, wrongType } from "@sundries/protocol/internal-sync";

export type Mode = "shortest" | "longest" | "strict";

/** Steps 1 to 7 of both functions. Unlike our own zips, they ignore unknown options. */
export function readOptions(
  caller: string,
  iterables: unknown,
  options: unknown,
): { mode: Mode; padding: object | undefined } {
  checkObject(caller, "the iterables", iterables);
  if (options === undefined) return { mode: "shortest", padding: undefined };
  checkObject(caller, "the options", options);
  const { mode = "shortest" } = options as { mode?: unknown };
  checkChoice(caller, "mode", mode, ["shortest", "longest", "strict"]);
  const padding = mode === "longest" ? (options as { padding?: unknown }).padding : undefined;
  if (padding !== undefined) checkObject(caller, "padding", padding);
  return { mode, padding };
}

/** GetIterator. */
export function getIterator(caller: string, iterable: object): Iterator<unknown> {
  return callIteratorMethod(caller, iterable, (iterable as Iterable<unknown>)[Symbol.iterator]);
}

/** GetIteratorFlattenable, refusing primitives: an iterable, or else an iterator. */
export function getIteratorFlattenable(caller: string, input: unknown): Iterator<unknown> {
  checkObject(caller, "each input", input);
  const method = (input as Partial<Iterable<unknown>>)[Symbol.iterator];
  return method == null ? iteratorRecord(caller, input) : callIteratorMethod(caller, input, method);
}

function callIteratorMethod(caller: string, iterable: object, method: unknown): Iterator<unknown> {
  if (typeof method !== "function") throw wrongType(caller, "an iterable", iterable);
  const iterator: unknown = Reflect.apply(method, iterable, []);
  checkObject(caller, "the result of [Symbol.iterator]()", iterator);
  return iteratorRecord(caller, iterator);
}

/**
 * Reads `next` once, and closes as IteratorClose does. It hides the protocol's symbols, and makes
 * an iterator that is passed twice into two inputs, because the standard closes it twice.
 */
function iteratorRecord(caller: string, iterator: object): Iterator<unknown> {
  const { next } = iterator as Iterator<unknown>;
  return {
    next: () => checkStep(Reflect.apply(next, iterator, [])),
    return() {
      const method = (iterator as Iterator<unknown>).return;
      if (method != null) {
        checkObject(caller, "the result of return()", Reflect.apply(method, iterator, []));
      }
      return { value: undefined, done: true };
    },
  };
}

function checkObject(caller: string, name: string, value: unknown): asserts value is object {
  if (!isObject(value)) throw wrongType(caller, `${name} to be an object`, value);
}
