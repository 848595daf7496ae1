import { canJump, checkInteger, remainingOf } from "@sundries/protocol/internal-sync";
import { withLongStack } from "../plans/long-stack.js";
import { countItems } from "../plans/mismatch.js";
import { ZipLengthError } from "../zip-length-error.js";

export function checkSize(size: number): void {
  checkInteger("chunksStrict", "the size", size, 1);
}

/** How many of `count` groups the input can jump over, and is sure to fill. */
export function groupsToJump(input: object, size: number, count: number): number {
  return canJump(input) ? Math.min(count, groupsLeft(input, size, count) ?? 0) : 0;
}

/** How many groups are left. The exact count is unknown if the last would be short. */
export function groupsLeft(input: object, size: number, atLeast?: number): number | undefined {
  const left = remainingOf(input, atLeast === undefined ? undefined : atLeast * size);
  if (left === undefined) return undefined;
  const endsShort = left !== Infinity && left % size !== 0;
  return endsShort && atLeast === undefined ? undefined : Math.floor(left / size);
}

export function shortGroup(leftovers: unknown[], size: number, rows: number): ZipLengthError {
  const found = `the last group has ${countItems(leftovers.length)}`;
  const details = { input: leftovers.length, reason: "shorter", rows, leftovers } as const;
  const message = `chunksStrict: expected groups of ${size}, but ${found}`;
  return withLongStack(() => new ZipLengthError(message, details));
}
