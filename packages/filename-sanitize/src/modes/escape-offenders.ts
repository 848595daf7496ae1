import { MAX_UNITS } from "../rules/length.js";
import type { Rules } from "../rules/options.js";
import { findProblems } from "../rules/problems.js";
import { matchesAt } from "../text/matches-at.js";
import { codePointAt, hex } from "../text/read-text.js";

/** Writes `%` and each offending character as `%XX`. The result may be empty or too long. */
export function escapeOffenders(name: string, rules: Rules): string {
  // A reserved name stops being one when its first character is escaped.
  const offenders = findProblems(name, { ...rules, forbidden: rules.escaped }).map(
    ({ code, index }) => (code === "reserved-name" ? 0 : index),
  );
  return name
    .slice(0, MAX_UNITS + 1)
    .replace(new RegExp(".", "gsu"), (character, index: number) =>
      character === "%" || offenders.includes(index) ? escapeCharacter(character) : character,
    );
}

function escapeCharacter(character: string): string {
  if (character < "\x80") return `%${hex(character, 2)}`;
  if (!matchesAt("\\p{Cs}", character)) return encodeURI(character);
  // UTF-8 has no lone surrogates. Their bytes would be those of the character 0x1000 below, with
  // ED for EC.
  return `%ED${encodeURI(String.fromCodePoint(codePointAt(character, 0) - 0x1000)).slice(3)}`;
}
