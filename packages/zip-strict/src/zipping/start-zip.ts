import type { LazyIterator } from "@sundries/protocol";
import { checkSource, isPlainArray, open } from "@sundries/protocol/internal-sync";
import type { Plan } from "../plans/plan.js";
import { ArrayZip } from "./array-zip.js";
import { GeneralZip } from "./general-zip.js";
import { NarrowZip } from "./narrow-zip.js";
import { openAll } from "./open-all.js";

/** Picks the fastest zip that can run `plan` on these sources. `Row` is not checked. */
export function startZip<Row>(plan: Plan, sources: readonly unknown[]): LazyIterator<Row> {
  const isNarrow = (sources.length === 2 || sources.length === 3) && plan.shape === undefined;
  if (isNarrow && sources.every(isPlainArray)) {
    const [a, b, c] = sources as [unknown[], unknown[], unknown[]?];
    return new ArrayZip(plan, a, b, c) as LazyIterator<Row>;
  }
  const inputs = openAll(plan.caller, sources, checkSource, open<unknown>);
  const zip = isNarrow ? new NarrowZip(plan, inputs) : new GeneralZip(plan, inputs);
  return zip as LazyIterator<Row>;
}
