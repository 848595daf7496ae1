import type { Rules } from "./options.js";

const DEVICE = /^(?:con(?:in\$|out\$)?|prn|aux|nul|clock\$|(?:com|lpt)[\d¹²³])(?= *(?:\.|$))/i;

/** The short name of `.git` on NTFS, with the endings that NTFS ignores. */
const GIT = /^git~1(?=[. ]*(?::|$))/i;

export const DOTS: RegExp = /^\.\.?$/;

/** The word at the start of `name` that makes it mean a device or `.git`, or nothing. */
export function reservedWord(name: string, rules: Rules): string {
  // Each starts in ASCII, which spares other names a tenth of their time.
  const match =
    name.charCodeAt(0) < 0x80 &&
    ((rules.windows && DEVICE.exec(name)) || (rules.strict && name[3] === "~" && GIT.exec(name)));
  return match ? match[0] : "";
}
