import { checkStep, hasNext, iteratorBehind, wrongType } from "@sundries/protocol/internal-sync";

/**
 * The iterator for `advance`, `nth` or `drain` to move, sync or async. A collection is refused,
 * because only a throwaway iterator of it would move. One with a `next` method may be a database
 * cursor, and is read as a loop would read it.
 */
export function iteratorToStep<I>(caller: string, value: I): I {
  const iterator = hasNext(value) && iteratorBehind(value);
  if (!iterator) throw wrongType(caller, "an iterator", value, "open it with iter()");
  return iterator as I;
}

/** Refuses an async iterator too, whose promises would never look done. */
export function syncIteratorToStep<I extends object>(caller: string, value: I): I {
  const iterator = iteratorToStep(caller, value);
  if (Symbol.asyncIterator in value && !(Symbol.iterator in value)) {
    throw wrongType(caller, "an iterator", value, "use the /async subpath");
  }
  return iterator;
}

/**
 * The item of a step. Refuses a record from a `next` that is not an iterator's, such as a cursor's.
 */
export function itemOfStep<T>(caller: string, step: IteratorResult<T>): T | undefined {
  if ("done" in checkStep(step) || "value" in step) return step.done ? undefined : step.value;
  throw wrongType(caller, "next() to return a { value, done } object", step, "use fromCallable()");
}
