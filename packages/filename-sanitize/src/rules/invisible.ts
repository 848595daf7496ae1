// The characters that show nothing, and the places where writing needs one.
import { matches } from "../text/patterns.js";
import { characterAt, characterBefore } from "../text/read-text.js";

/**
 * Unicode's Default_Ignorable_Code_Point, for use in a character class: what a renderer leaves
 * undrawn. Written out, because that compiles faster than the property.
 */
export const IGNORABLE =
  "\u00ad\u034f\u061c\u115f\u1160\u17b4\u17b5\u180b-\u180f\u200b-\u200f\u202a-\u202e\u2060-\u206f\u3164\ufe00-\ufe0f\ufeff\uffa0\ufff0-\ufff8\u{1bca0}-\u{1bca3}\u{1d173}-\u{1d17a}\u{e0000}-\u{e0fff}";

/** The blanks of Braille, hieroglyphs and music, which Unicode counts as letters or symbols. */
export const BLANKS = "\u2800\u{13441}\u{13442}\u{1d159}";

/** White space, controls and invisible characters. */
const UNSEEN: string = /* @__PURE__ */ anyOf(
  "\0- \x7f-\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000",
  IGNORABLE,
  BLANKS,
);
const INVISIBLE: string = /* @__PURE__ */ anyOf(IGNORABLE, BLANKS);

const EMOJI = "\\p{ExtPict}";
const ZERO_WIDTH_JOINER = "\u200d";
const EMOJI_STYLE = "\ufe0f";
const TEXT_STYLE = "\ufe0e";
const KEYCAP = "\u20e3";

/** The joiner and the non-joiner, and their Mongolian and Duployan counterparts. */
const JOINER = "[\u180e\u200c\u200d\u{1bca0}-\u{1bca3}]";

/** The blocks of the cursive and Brahmic scripts. */
const JOINING_SCRIPT =
  "[\u0590-\u1cff\u2d30-\u2d7f\ua800-\uabff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{11fff}\u{1bc00}-\u{1bc9f}\u{1e900}-\u{1e95f}]";

/** A black flag, the tags that spell a region such as Wales, and the tag that ends them. */
const REGION_FLAG = "\u{1f3f4}[\u{e0030}-\u{e007a}]{3,7}\u{e007f}";
const TAG = "[\u{e0030}-\u{e007a}\u{e007f}]";
const MAX_TAGS = 8;

export function isUnseen(character: string): boolean {
  return matches(UNSEEN, character);
}

/**
 * Whether writing needs the invisible character at `index`. Each one that is needed stands beside a
 * visible character, so they cannot form a long run.
 */
export function isNeeded(text: string, index: number): boolean {
  if (joinsEmoji(text, index)) return true;
  const character = characterAt(text, index);
  const before = characterBefore(text, index);
  if (matches(JOINER, character)) {
    if (isInJoiningScript(before) && !matches(INVISIBLE, before)) return true;
    return endsMongolianVariant(text, index);
  }
  if (matches(TAG, character)) return isInRegionFlag(text, index);
  if (/[\u115f\u1160]/.test(character)) return fillsHangulSyllable(text, index);
  return isNeededBetween(before, character, characterAt(text, index + character.length));
}

/** The same question for `"escape"` mode, whose format leaves more alone and may never change. */
export function isLeftUnescaped(text: string, index: number): boolean {
  const character = characterAt(text, index);
  if (matches(JOINER, character)) {
    return joinsEmoji(text, index) || isInJoiningScript(characterBefore(text, index));
  }
  if (matches(TAG, character)) return isInRegionFlag(text, index);
  return matches(INVISIBLE, character) && matches("[\\p{Mn}\u115f\u1160]", character);
}

/** The rules for variation selectors and blanks, which depend only on their neighbours. */
function isNeededBetween(before: string, character: string, after: string): boolean {
  if (character === EMOJI_STYLE && after === KEYCAP) return true;
  if (character === EMOJI_STYLE || character === TEXT_STYLE) {
    return matches(EMOJI, before) || isVisibleSymbol(before);
  }
  // The variation selectors of ideographs, and of Mongolian letters.
  if (matches("[\u{e0100}-\u{e01ef}]", character)) return matches("\\p{Ideo}", before);
  if (isMongolianSelector(character)) return isMongolianLetter(before);
  // The other variation selectors, and the blanks of hieroglyphs. No script before U+1000 has any.
  if (matches("[\ufe00-\ufe0d\u{13441}\u{13442}]", character)) {
    return matches("[^\0-\u0fff\\p{So}\\p{C}\\p{Z}]", before) && !matches(INVISIBLE, before);
  }
  switch (character) {
    // The grapheme joiner, which holds marks in an order that NFC would change.
    case "\u034f":
      return matches("\\p{M}", after) && !matches(INVISIBLE, after);
    // The space of Braille.
    case "\u2800":
      return /[\u2801-\u28ff]/.test(before);
    default:
      return false;
  }
}

/** Whether the character at `index` fills a Hangul syllable's missing first consonant or vowel. */
function fillsHangulSyllable(text: string, index: number): boolean {
  const noConsonant = "\u115f\u1160?[\u1161-\u11ff]";
  const noVowel = "(?<=[\u1100-\u115e])\u1160|(?<=\u115f)\u1160[\u1161-\u11ff]";
  return matches(noConsonant, text, index) || matches(noVowel, text, index);
}

function joinsEmoji(text: string, index: number): boolean {
  if (text[index] !== ZERO_WIDTH_JOINER || !matches(EMOJI, text, index + 1)) return false;
  const before = characterBefore(text, index);
  if (matches(EMOJI, before)) return true;
  // The first emoji may have a selector or a skin tone.
  const isModifier = before === EMOJI_STYLE || matches("\\p{EMod}", before);
  return isModifier && matches(EMOJI, characterBefore(text, index - before.length));
}

/** UTS 39 allows a joiner in fewer places, but Kannada and Malayalam also end words with one. */
function isInJoiningScript(character: string): boolean {
  return matches(JOINING_SCRIPT, character) && !matches("[\\p{C}\\p{Z}]", character);
}

/** A vowel separator or a joiner may follow a Mongolian letter's variation selector. */
function endsMongolianVariant(text: string, index: number): boolean {
  return (
    isMongolianLetter(text.charAt(index - 2)) &&
    isMongolianSelector(text.charAt(index - 1)) &&
    /[\u180e\u200c\u200d]/.test(text.charAt(index))
  );
}

/** Phones add a selector to symbols such as a tick. Never to an ASCII one, as in ".c++". */
function isVisibleSymbol(character: string): boolean {
  return character > "\x7f" && matches("\\p{S}", character) && !matches(INVISIBLE, character);
}

function isMongolianLetter(character: string): boolean {
  return character >= "\u1820" && character <= "\u18aa";
}

function isMongolianSelector(character: string): boolean {
  return /[\u180b-\u180d\u180f]/.test(character);
}

/** Walks back from the tag at `index` to where its flag would start. Each takes two units. */
function isInRegionFlag(text: string, index: number): boolean {
  for (let tags = 1; tags <= MAX_TAGS; tags++) {
    const before = characterBefore(text, index);
    index -= before.length;
    if (!matches("[\u{e0030}-\u{e007a}]", before)) return matches(REGION_FLAG, text, index);
  }
  return false;
}

function anyOf(...ranges: string[]): string {
  return `[${ranges.join("")}]`;
}
