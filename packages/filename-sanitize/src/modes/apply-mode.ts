import { InvalidFilenameError } from "../invalid-filename-error.js";
import { repair } from "../repair/repair.js";
import { isClean } from "../rules/is-clean.js";
import type { Rules } from "../rules/options.js";
import { findProblems } from "../rules/problems.js";
import { escapeOffenders } from "./escape-offenders.js";

/** Repairs, escapes or refuses one name. The rules have been through `withSafeSuffix`. */
export function applyMode(name: string, rules: Rules): string {
  if (rules.suffix === undefined && isClean(name, rules)) return name;
  if (mayRepair(rules)) return repair(name, rules);
  // A suffix makes no name of an empty one.
  name &&= name + (rules.suffix ?? "");
  const result = rules.mode === "escape" ? escapeOffenders(name, rules) : name;
  const problems = findProblems(result, rules).filter(
    // Escaping leaves only the length to go wrong. It neither normalizes nor drops what is invisible.
    ({ code }) => rules.mode === "throw" || code === "empty" || code === "too-long",
  );
  if (problems[0]) throw new InvalidFilenameError(rules.caller, name, problems);
  return result;
}

export function mayRepair(rules: Rules): boolean {
  return rules.mode === "replace" || rules.mode === "omit";
}
