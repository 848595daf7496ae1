import {
  type Closable,
  hasNext,
  isIterator,
  sizeOf,
  unwrapBorrowed,
} from "@sundries/protocol/internal-sync";

const NOTHING: readonly never[] = [];

/**
 * One source of a chain, in a linked list. A chain of chains links their lists into one, so that no
 * depth of nesting costs time or stack. All the state is here, where the inner chains still see it.
 *
 * A part is unopened while it has a `source`. Once open, it gives its `items` from `index`, and
 * then those of its `iterator`. A finished part has none of these.
 */
export class Part<Input extends object> {
  /** `undefined` once opened or finished. */
  source: unknown;
  /** An array that is read in place, or an item that was put back. */
  items: readonly unknown[];
  index: number;
  iterator: Input | undefined;
  next: Part<Input> | undefined;

  constructor(source: unknown) {
    this.source = source;
    this.items = NOTHING;
    this.index = 0;
    this.iterator = undefined;
    this.next = undefined;
  }

  /** Skips up to `count` of `items`, and returns how many. */
  skipItems(count: number): number {
    const skipped = Math.min(count, Math.max(0, this.items.length - this.index));
    this.index += skipped;
    return skipped;
  }

  /** Puts back the item that this part has just given. */
  unread(item: unknown): void {
    if (this.iterator === undefined) this.index--;
    else {
      this.items = [item];
      this.index = 0;
    }
  }

  finish(): void {
    this.source = undefined;
    this.items = NOTHING;
    this.iterator = undefined;
  }
}

/** The parts that one chain reads: from `part`, where it stands, to `last`. */
export interface PartRange<Input extends object> {
  part: Part<Input>;
  last: Part<Input>;
}

/** Links the sources. `adopt` gives the range of a source that is a chain and can be linked in. */
export function link<Input extends object>(
  sources: readonly unknown[],
  adopt: (source: unknown) => PartRange<Input> | undefined,
): PartRange<Input> {
  let part: Part<Input> | undefined;
  let last: Part<Input> | undefined;
  for (const source of sources) {
    const inner = adopt(source);
    const first = inner ? inner.part : new Part<Input>(source);
    if (last) last.next = first;
    part ??= first;
    last = inner ? inner.last : first;
  }
  part ??= new Part(undefined);
  return { part, last: last ?? part };
}

/** Finishes the current part and goes to the next. False if there is none. */
export function nextPart(range: PartRange<object>): boolean {
  const { part } = range;
  part.finish();
  if (part === range.last) return false;
  range.part = part.next as Part<object>;
  return true;
}

/** How many parts are looked at for a lower bound, so that it takes constant time. */
const LOOKAHEAD = 8;

/**
 * The number of items left in a range, if every part knows its own. Given `atLeast`, it is the
 * number that the first few parts are sure to give.
 */
export function measureParts(range: PartRange<object>, atLeast?: number): number | undefined {
  let counted: Set<object> | undefined;
  let total = 0;
  let isKnown = true;
  let parts = 0;
  for (let part: Part<object> | undefined = range.part; part; part = after(part, range)) {
    const input = part.iterator ?? part.source;
    let left = input === undefined ? 0 : sizeOf(input, atLeast);
    if (left !== undefined && left > 0 && isIterator(input)) {
      // An iterator that is chained twice has nothing left the second time.
      const original = unwrapBorrowed(input);
      if (counted?.has(original)) left = 0;
      else if (part !== range.last) counted = (counted ?? new Set<object>()).add(original);
    }
    if (left === Infinity) return Infinity;
    if (left === undefined) isKnown = false;
    total += (left ?? 0) + Math.max(0, part.items.length - part.index);
    parts++;
    if (atLeast !== undefined && (!isKnown || total >= atLeast || parts === LOOKAHEAD))
      return total;
  }
  return isKnown ? total : undefined;
}

/** Finishes a range, and returns the iterators that were open or were handed over unopened. */
export function releaseParts(range: PartRange<object>): Closable[] {
  const inputs: Closable[] = [];
  for (let part: Part<object> | undefined = range.part; part; part = after(part, range)) {
    const { source, iterator } = part;
    if (iterator) inputs.push(iterator);
    else if (isClosableIterator(source)) inputs.push(source);
    part.finish();
  }
  return inputs;
}

/** Whether a source that was never opened needs closing all the same. */
export function isClosableIterator(source: unknown): source is Closable {
  return hasNext(source) && source.return !== undefined && isIterator(source);
}

/** The part that follows in a range, if any does. */
export function after(part: Part<object>, { last }: PartRange<object>): Part<object> | undefined {
  return part === last ? undefined : part.next;
}
