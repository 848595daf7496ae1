import { unwrapBorrowed } from "@sundries/protocol/internal-sync";

/** Key of a cursor's method that puts back the item just read. Registered, for other copies. */
export const UNREAD: unique symbol = /* @__PURE__ */ Symbol.for("sundries.unread");

type Rereader = { [UNREAD]?(item: unknown): void };

export function isCursor(value: unknown): boolean {
  return (value as Rereader | null | undefined)?.[UNREAD] !== undefined;
}

/** Gives the item that was just read from `source` back, if that is a cursor, borrowed or not. */
export function giveBack(source: unknown, item: unknown): void {
  (unwrapBorrowed(source as object) as Rereader)[UNREAD]?.(item);
}
