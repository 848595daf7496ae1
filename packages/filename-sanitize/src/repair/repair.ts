import { fits } from "../rules/length.js";
import type { Rules } from "../rules/options.js";
import { reservedWord } from "../rules/reserved.js";
import { TAIL } from "./extension.js";
import { replaceByTable } from "./replace-by-table.js";
import { HEAD, replaceOffenders } from "./replace-offenders.js";
import { settle } from "./settle.js";

/** Makes `name` valid. */
export function repair(name: string, rules: Rules): string {
  let result = repairQuickly(name, rules);
  if (result) return result;
  // The first stem of which anything is left gets the first extension.
  let ending = rules.suffix;
  for (const text of [name, rules.fallback, "unnamed"]) {
    const [stem, extension] = replaceOffenders(text, rules);
    ending ||= extension;
    result = stem && settle(dropMiddle(stem) + ending, rules);
    if (result) break;
  }
  return result;
}

/** The same for a name whose ends are good and which the table can mend, and otherwise empty. */
function repairQuickly(name: string, rules: Rules): string {
  name = dropMiddle(name);
  if (rules.suffix !== undefined || /^[\s.-]/.test(name) || /[\s.\0- \x7f]$/.test(name)) return "";
  name = replaceByTable(name, rules, rules.strict);
  // An underscore composes with nothing, so only the length and the first word can be wrong.
  return fits(name, rules) && !reservedWord(name, rules) ? name : settle(name, rules);
}

/** Drops the part of a long name that cannot reach the result. */
function dropMiddle(name: string): string {
  if (name.length <= HEAD + TAIL) return name;
  // Normalizing shrinks nothing below U+0300.
  const start = name.slice(0, HEAD / 4);
  return (/[^\0-\u02ff]/.test(start) ? name.slice(0, HEAD) : start) + name.slice(-TAIL);
}
