import { matchesAt } from "../text/matches-at.js";
import { normalize } from "../text/normalize.js";
import { hex } from "../text/read-text.js";
import { isBadEnd } from "./ends.js";
import { fits, MAX_UNITS } from "./length.js";
import type { Rules } from "./options.js";
import { DOTS, reservedWord } from "./reserved.js";

/**
 * One reason why a name is not valid.
 *
 * @example
 * const [problem]: FilenameProblem[] = validateFilename("why?");
 * problem?.code; // => "forbidden-character"
 * problem?.message; // => 'The name cannot contain "?".'
 * problem?.index; // => 3
 */
export interface FilenameProblem {
  /** Stable, unlike the message: the key for a translation. */
  readonly code:
    | "empty"
    | "too-long"
    | "reserved-name"
    | "forbidden-character"
    | "leading-character"
    | "trailing-character"
    | "not-normalized";
  /** An English sentence for an end user. It never holds an invisible character. */
  readonly message: string;
  /** Where the character starts, in UTF-16 units. Only the `-character` codes have one. */
  readonly index?: number;
  /** The offending code point. Only the `-character` codes have one. */
  readonly character?: string;
}

/** The problems of single characters in order of position, then those of the whole name. */
export function findProblems(name: string, rules: Rules): FilenameProblem[] {
  const problems: FilenameProblem[] = [];
  const add = (code: FilenameProblem["code"], complaint: string, place?: object) =>
    problems.push({ code, message: `The name ${complaint}.`, ...place });
  const addAt = (code: FilenameProblem["code"], verb: string, index: number, character: string) =>
    add(code, `cannot ${verb} ${show(character)}`, { index, character });

  const last = name.length - 1;
  if (rules.strict && matchesAt("[\\p{Zs}.-]", name)) {
    addAt("leading-character", "start with", 0, name.slice(0, 1));
  }
  for (const match of name.matchAll(rules.forbidden)) {
    // A name with more is too long anyway, and a hostile one would fill the memory with problems.
    if (addAt("forbidden-character", "contain", match.index, match[0]) >= MAX_UNITS) break;
  }
  if (isBadEnd(name.charAt(last), rules)) {
    addAt("trailing-character", "end with", last, name.slice(last));
  }

  const word = DOTS.test(name) ? name : reservedWord(name, rules);
  // Only the start, since normalizing a run of marks takes quadratic time.
  const start = name.slice(0, MAX_UNITS);
  if (!name) add("empty", "cannot be empty");
  if (word) add("reserved-name", `"${word}" is reserved`);
  if (!fits(name, rules)) add("too-long", "is too long");
  if (rules.strict && start !== normalize(start)) {
    add("not-normalized", "has a character in a nonstandard form");
  }
  return problems;
}

function show(character: string): string {
  if (character === " ") return "a space";
  if (/[!-~]/.test(character)) return `"${character}"`;
  return `the character U+${hex(character, 4)}`;
}
