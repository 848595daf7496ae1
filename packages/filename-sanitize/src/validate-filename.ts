import { checkString } from "@sundries/protocol/internal";
import { isClean } from "./is-clean.js";
import { type FilenameOptions, resolveRules } from "./options.js";
import { type FilenameProblem, findProblems } from "./problems.js";

/**
 * Lists what is wrong with a name, in words for the person who typed it. Only `platform`,
 * `permissive` and `maxBytes` bear on the answer.
 *
 * @example
 * validateFilename("notes.txt"); // => []
 * const messages = validateFilename("a:b ").map(({ message }) => message);
 * messages; // => ['The name cannot contain ":".', "The name cannot end with a space."]
 */
export function validateFilename(name: string, options?: FilenameOptions): FilenameProblem[] {
  return validate("validateFilename", name, options);
}

/**
 * Tells whether `sanitizeFilename`, in its default mode, would leave the name alone.
 *
 * @example
 * isValidFilename("aux.c"); // => false
 * isValidFilename("aux.c", { platform: "posix" }); // => true
 *
 * @see {@link validateFilename} for the reasons.
 */
export function isValidFilename(name: string, options?: FilenameOptions): boolean {
  return validate("isValidFilename", name, options).length === 0;
}

function validate(caller: string, name: string, options?: FilenameOptions): FilenameProblem[] {
  checkString(caller, "name", name);
  const rules = resolveRules(caller, options);
  return isClean(name, rules) ? [] : findProblems(name, rules);
}
