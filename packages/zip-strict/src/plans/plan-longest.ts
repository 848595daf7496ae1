import { checkFunction, checkOptions, withCode } from "@sundries/protocol/internal-sync";
import type { ZipLongestOptions } from "../options.js";
import type { Plan } from "./plan.js";

const LONGEST: Plan = { caller: "zipLongest", mode: "longest" };

/** Splits the arguments of `zipLongest` into its plan and its sources. */
export function planLongest(args: readonly unknown[]): [Plan, readonly unknown[]] {
  const { caller } = LONGEST;
  const options = args.at(-1) as ZipLongestOptions | undefined;
  if (options !== undefined && !isOptions(options)) return [LONGEST, args];
  checkOptions(caller, options, ["fill", "fillWith"]);
  const plan: Plan = { caller, mode: "longest", ...padding(caller, options, (input) => input) };
  return [plan, args.slice(0, -1)];
}

export function padding<Input>(
  caller: string,
  { fill, fillWith }: ZipLongestOptions<unknown, Input> = {},
  nameOf: (input: number) => Input,
): Pick<Plan, "pad" | "padsByCallback"> {
  if (fillWith === undefined) return { pad: () => fill };
  checkFunction(caller, "fillWith", fillWith);
  if (fill !== undefined) throw conflict(`${caller}: got both fill and fillWith; give one`);
  return { pad: (input) => fillWith(nameOf(input)), padsByCallback: true };
}

export function conflict(message: string): TypeError {
  return withCode(new TypeError(message), "ERR_INCOMPATIBLE_OPTIONS");
}

// A `fill` key does not identify options, since arrays have one. So options are any object that is
// not a source.
function isOptions(value: unknown): boolean {
  if (typeof value !== "object" || value === null || Symbol.iterator in value) return false;
  return !(Symbol.asyncIterator in value || "next" in value || "at" in value);
}
