/** `text` in NFC. Firefox would turn a lone surrogate into U+FFFD, so those are passed over. */
export function normalize(text: string): string {
  return text.replace(new RegExp("\\P{Cs}+", "gu"), (run) => run.normalize());
}
