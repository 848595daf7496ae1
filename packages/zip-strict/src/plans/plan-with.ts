import { checkFunction } from "@sundries/protocol/internal-sync";
import { mismatchError } from "./mismatch.js";
import type { Mismatch, Plan } from "./plan.js";

const CALLER = "zipWith";

export function planWith(combine: unknown): Plan {
  checkFunction(CALLER, "the first argument", combine);
  return { caller: CALLER, mode: "strict", combine: combine as () => unknown, mismatch };
}

// The function is argument 1.
function mismatch(details: Mismatch): Error {
  return mismatchError(CALLER, details, (input) => `argument ${input + 2}`);
}
