import { remainingOf, withCode } from "@sundries/protocol/internal-sync";

/** Throws in place of a search for an end that the iterator says it does not have. */
export function refuseEndless(caller: string, iterator: object): void {
  if (remainingOf(iterator) === Infinity) throw endlessError(caller);
}

export function endlessError(caller: string): RangeError {
  const message = "expected a source that ends, got an endless one; slice it with a stop first";
  return withCode(new RangeError(`${caller}: ${message}`), "ERR_ENDLESS");
}
