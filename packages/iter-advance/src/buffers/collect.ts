import { canJump, checkStep, remainingOf, skip } from "@sundries/protocol/internal-sync";
import { RingBuffer } from "./ring-buffer.js";

/** The next `count` items, or all if there are fewer. Pulls no more than that. */
export function pullFirst<T>(iterator: Iterator<T>, count: number): T[] {
  const items: T[] = [];
  while (items.length < count) {
    const step = checkStep(iterator.next());
    if (step.done) break;
    items.push(step.value);
  }
  return items;
}

/** Reads to the end and gives the last `count` items. Jumps over the others if it can. */
export function pullLast<T>(iterator: Iterator<T>, count: number): T[] {
  if (canJump(iterator)) skip(iterator, Math.max(0, (remainingOf(iterator) ?? 0) - count));
  const recent = new RingBuffer<T>(count);
  for (const item of { [Symbol.iterator]: () => iterator }) recent.add(item);
  return recent.toArray();
}
