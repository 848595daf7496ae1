import { checkString } from "@sundries/protocol/internal";
import { escapeOffenders } from "./escape.js";
import { InvalidFilenameError } from "./invalid-filename-error.js";
import { isClean } from "./is-clean.js";
import { type FilenameOptions, type Rules, resolveRules } from "./options.js";
import { findProblems } from "./problems.js";
import { repair } from "./repair.js";

let defaults: Rules | undefined;

/**
 * Turns any text into one non-empty path component that the target can store, within the length
 * limit. Sanitizing the result again changes nothing, except in `"escape"` mode.
 *
 * @example
 * sanitizeFilename("Q3: profit/loss?.pdf"); // => "Q3_ profit_loss_.pdf"
 * sanitizeFilename("con.txt"); // => "con_.txt"
 * sanitizeFilename("holiday photos.tar.gz", { maxBytes: 14 }); // => "holiday.tar.gz"
 *
 * @see {@link createFilenamer} when two names must not become one.
 * @see {@link sanitizePath} to keep the folders.
 */
export function sanitizeFilename(name: string, options?: FilenameOptions): string {
  checkString("sanitizeFilename", "name", name);
  return sanitize(
    name,
    options === undefined
      ? (defaults ??= resolveRules("sanitizeFilename"))
      : resolveRules("sanitizeFilename", options),
  );
}

export function sanitize(name: string, rules: Rules): string {
  return isClean(name, rules) ? name : sanitizeFully(name, rules);
}

// Apart, so that the test above is small enough for V8 to put inline.
function sanitizeFully(name: string, rules: Rules): string {
  const { mode, replacement } = rules;
  if (mode === "replace" || mode === "omit") {
    return (
      repair(name, rules, replacement) ||
      repair(rules.fallback, rules, replacement) ||
      repair("unnamed", rules, "")
    );
  }
  const result = mode === "escape" ? escapeOffenders(name, rules) : name;
  const problems = findProblems(result, rules).filter(
    // Escaping leaves only the length to go wrong, and it does not normalize.
    ({ code }) => mode === "throw" || code === "empty" || code === "too-long",
  );
  if (problems.length > 0) throw new InvalidFilenameError(rules.caller, name, problems);
  return result;
}
