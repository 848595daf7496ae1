export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Puts `text` in place of a span. */
export interface Edit extends Span {
  readonly text: string;
}

/** Applies edits that do not overlap, in any order. */
export function applyEdits(code: string, edits: readonly Edit[]): string {
  let edited = "";
  let copied = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    edited += code.slice(copied, start) + text;
    copied = end;
  }
  return edited + code.slice(copied);
}
