import {
  checkChoice,
  checkOptions,
  describe,
  isObject,
  wrongType,
} from "@sundries/protocol/internal-sync";
import type { ZipRecordsOptions } from "../options.js";
import { mismatchError } from "./mismatch.js";
import type { Plan } from "./plan.js";
import { conflict, padding } from "./plan-longest.js";

const CALLER = "zipRecords";

/** Turns the arguments of `zipRecords` into its plan and its sources. */
export function planRecords(
  columns: object,
  options: ZipRecordsOptions<unknown, never> | undefined,
): [Plan, unknown[]] {
  // The keys of a Map, an array or a promise are not columns, and would silently give wrong rows.
  if (
    !isObject(columns) ||
    typeof columns === "function" ||
    Symbol.iterator in columns ||
    ("then" in columns && typeof columns.then === "function")
  ) {
    throw wrongType(CALLER, "an object with an input under each key", columns);
  }
  checkOptions(CALLER, options, ["mode", "fill", "fillWith"]);
  const { mode = "strict", fill, fillWith } = options ?? {};
  checkChoice(CALLER, "mode", mode, ["strict", "shortest", "longest"]);
  if (mode !== "longest" && (fill !== undefined || fillWith !== undefined)) {
    throw conflict(
      `${CALLER}: mode "${mode}" never pads; use mode "longest" with fill or fillWith`,
    );
  }

  const [keys, sources] = entriesOf(columns);
  const keyOf = (input: number): PropertyKey => keys[input] as PropertyKey;
  const plan: Plan = {
    caller: CALLER,
    mode,
    ...padding(CALLER, options, keyOf as (input: number) => never),
    shape: shapeWith(keys),
    mismatch: (details) =>
      mismatchError(CALLER, details, (input) => describe(keyOf(input)), keyOf(details.input)),
  };
  return [plan, sources];
}

// A function of its own, so that the plan's closures do not keep the columns alive.
function entriesOf(columns: object): [keys: PropertyKey[], sources: unknown[]] {
  const keys = Reflect.ownKeys(columns).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(columns, key),
  );
  return [keys, keys.map((key): unknown => Reflect.get(columns, key))];
}

function shapeWith(keys: readonly PropertyKey[]): (items: unknown[]) => object {
  const define = (items: unknown[]): Record<PropertyKey, unknown> =>
    Object.fromEntries(keys.map((key, i) => [key, items[i]]));
  // A compiler may lower a spread to assignments, and that of `__proto__` would set the prototype.
  if (keys.includes("__proto__")) return define;
  const template = define([]);
  return (items) => {
    const row = { ...template };
    for (let i = 0; i < items.length; i++) row[keys[i] as PropertyKey] = items[i];
    return row;
  };
}
