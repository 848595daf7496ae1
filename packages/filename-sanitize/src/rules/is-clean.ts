import { MAX_UNITS } from "./length.js";
import type { Rules } from "./options.js";

// Without `$` and `~` it passes no reserved name that has them, and without `%` nothing to escape.
const CLEAN = /^(?![ .-]|(?:con|prn|aux|nul|com\d|lpt\d)\b)[\w !#&-)+-.;=@[\]^`{}]+$(?<![ .])/i;

/** A quick test that passes most valid names, and none that the full rules would change. */
export function isClean(name: string, { maxBytes }: Rules): boolean {
  return name.length <= Math.min(maxBytes, MAX_UNITS) && CLEAN.test(name);
}
