import { isObject } from "./is-object.js";

/** The most characters that a message shows of a text, counting its escapes as they are written. */
const MAX_QUOTED = 200;

/** Control characters, line and paragraph separators, and marks that reorder text. */
const CONTROLS = /[^\x20-\x7e\xa0-\u2027\u202f-\u2065\u206a-\uffff]/g;

/** Names a value for an error message, without calling its `toString`. */
export function describe(value: unknown): string {
  if (typeof value === "string") return quoteText(value);
  if (typeof value === "bigint") return shorten(`${value}n`);
  return shorten(isObject(value) ? describeKind(value) : String(value));
}

/** Quotes at most 200 characters of `text`, with those that could disturb a terminal escaped. */
export function quoteText(text: string): string {
  return `"${shorten(text)}"`;
}

/** Writes each character that could disturb a terminal as an escape, such as `\n` or `\u001b`. */
export function escapeControls(text: string): string {
  return text.replace(CONTROLS, (character) =>
    character < " "
      ? escapeAsJson(character)
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** "an array" and "a set", but "a Uint8Array". */
function describeKind(value: unknown): string {
  const tag = Object.prototype.toString.call(value).slice("[object ".length, -1);
  const article = /^[AEIO]/.test(tag) ? "an" : "a";
  const hasSeveralWords = /.[A-Z]/.test(tag);
  return `${article} ${hasSeveralWords ? tag : tag.toLowerCase()}`;
}

/** Escapes `text`. If that is too long, it is cut between two characters, and ends in an ellipsis. */
function shorten(text: string): string {
  let shown = "";
  let shownIfCut = "";
  let length = 0;
  for (const character of text) {
    const escaped = escapeControls(escapeAsJson(character));
    shown += escaped;
    length += escaped === character ? 1 : escaped.length;
    if (length > MAX_QUOTED) return `${shownIfCut}…`;
    if (length < MAX_QUOTED) shownIfCut = shown;
  }
  return shown;
}

function escapeAsJson(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}
