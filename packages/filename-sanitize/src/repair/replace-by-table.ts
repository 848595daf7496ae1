import type { Rules } from "../rules/options.js";
import { matchesAt } from "../text/matches-at.js";
import { normalize } from "../text/normalize.js";
import { codePointAt } from "../text/read-text.js";

/** Zero is a character that has not been met. */
const enum Kind {
  Kept = 1,
  Suspect,
  Unstable,
}

/** Reused to spare the garbage collector, and one for each usual length since resizing is slow. */
const buffers: number[][] = [];

/**
 * Normalizes `name` if it may, and replaces its forbidden ASCII characters if the rules ask for
 * underscores, for most names with a table alone. Any other forbidden character makes it empty.
 */
export function replaceByTable(name: string, rules: Rules, mayNormalize: boolean): string {
  const { length } = name;
  const { kinds } = rules;
  // Joining slices would be slower, since the joined string must then be flattened.
  const units = (buffers[length % 64] ??= []);
  let isChanged = false;
  for (let index = 0; index < length; index++) {
    const unit = name.charCodeAt(index);
    units[index] = unit;
    if (kinds[unit] === Kind.Kept) continue;

    const codePoint = codePointAt(name, index);
    const kind = (kinds[codePoint] ||= classify(String.fromCodePoint(codePoint), rules));
    if (kind === Kind.Unstable && mayNormalize)
      return replaceByTable(normalize(name), rules, false);
    if (kind === Kind.Suspect) {
      if (unit < 0x80 && rules.underscores) {
        units[index] = 0x5f; // An underscore.
        isChanged = true;
      } else if (matchesAt(rules.forbidden.source, name, index)) return "";
    }
    if (codePoint > 0xffff) units[++index] = 0xdc00 | (codePoint & 0x3ff); // The low surrogate.
  }
  if (!isChanged) return name;
  // Setting the length is slow, even to what it is.
  if (units.length !== length) units.length = length;
  return String.fromCharCode.apply(null, units);
}

function classify(character: string, rules: Rules): Kind {
  // Forbidden when alone, though its neighbours may excuse it.
  if (matchesAt(rules.forbidden.source, character)) return Kind.Suspect;
  // NFC may join marks, jamo and some rare letters to the character before, or reorder them.
  const mayJoin = matchesAt("[\\p{M}\u1100-\u11ff\u{10000}-\u{1efff}]", character);
  return mayJoin || character !== character.normalize() ? Kind.Unstable : Kind.Kept;
}
