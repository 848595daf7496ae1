import type { Rules } from "../rules/options.js";

/** HFS+ skips these when it compares names. */
const IGNORED = /[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g;

const CODE_POINT = /[\ud800-\udbff][\udc00-\udfff]|./gs;

/**
 * A text that is the same for any two names that the platform takes for one. File systems differ in
 * their case tables, so in doubt names count as equal: that costs a number, not a file.
 */
export function comparisonKey(name: string, { windows, macos }: Rules): string {
  if (!windows && !macos) return name;
  if (!/[^ -~]/.test(name)) return name.toUpperCase();
  // Lower case first, which brings the capital sharp S to the small one, and so to "SS".
  if (macos) return name.replace(IGNORED, "").normalize("NFD").toLowerCase().toUpperCase();
  // NTFS maps one character to one, so a sharp S is not "SS" there.
  return name.replace(CODE_POINT, (character) => {
    const upper = character.toUpperCase();
    return upper.length === character.length ? upper : character.toLowerCase();
  });
}
