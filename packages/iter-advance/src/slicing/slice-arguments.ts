import {
  checkIndex,
  checkInteger,
  outOfRange,
  resolveSlice,
} from "@sundries/protocol/internal-sync";
import { Stride } from "./stride.js";

/** Checks a slice's arguments. Gives a stride, unless that has to wait until the end is known. */
export function readBounds(
  start: number | null | undefined,
  stop: number | null | undefined,
  step: number | null | undefined,
): Stride | Bounds {
  start ??= 0;
  stop ??= Infinity;
  step ??= 1;
  checkIndex("slice", "start", start);
  checkIndex("slice", "stop", stop);
  checkInteger("slice", "step", step);
  if (step < 1) {
    const hint = step < 0 ? "to go backward, use view() from @sundries/seq-view" : undefined;
    throw outOfRange("slice", "a step from 1", step, hint);
  }
  // Every item is within an endless distance of the end, so there is no end to look for.
  if (start === -Infinity) start = 0;
  if (stop === -Infinity) stop = 0;
  return start >= 0 && stop >= 0 ? new Stride(start, stop, step) : { start, stop, step };
}

/** Bounds of which at least one counts from the end. */
export interface Bounds {
  readonly start: number;
  readonly stop: number;
  readonly step: number;
}

/** The same slice, counted from the front of an input of this length. */
export function strideWithin(length: number, { start, stop, step }: Bounds): Stride {
  const span = resolveSlice(length, start, stop);
  return new Stride(span.start, span.start + span.length, step);
}

/**
 * For a negative `start`: how many items to read at most. Once `stop` has fallen out of the last
 * `-start` items, nothing more can bring an item into the slice.
 */
export function readingLimit({ start, stop }: Bounds): number {
  if (stop < 0) return Infinity;
  return stop === 0 ? 0 : stop - start;
}

/** For a negative `start`: the slice of `kept`, the last items of the `total` that were read. */
export function strideOverTail(kept: number, total: number, { stop, step }: Bounds): Stride {
  return new Stride(0, Math.max(0, stop < 0 ? kept + stop : stop - (total - kept)), step);
}

/** How many items the slice has, if the length of its input is known. */
export function lengthWithin(length: number | undefined, bounds: Bounds): number | undefined {
  return length === undefined ? undefined : strideWithin(length, bounds).keptOf(length);
}
