import { outOfRange } from "@sundries/protocol/internal-sync";

/**
 * The property in which a `Deque` keeps its ring. It is a string because Jest compares symbol keys
 * even if they are not enumerable, and has an `@` so that no subclass chooses the same name.
 */
export const RING = "@ring";

/**
 * Marks a ring that views may read directly. A subclass of `Deque`, or one from another copy of
 * this package, has no such mark, and is read through its own `at`.
 */
export const DIRECT: unique symbol = /* @__PURE__ */ Symbol();

/** The ring of a `Deque`. Anything else gives `undefined`. */
export const ringOf = <T>(deque: object): Ring<T> => (deque as { [RING]: Ring<T> })[RING];

/** Capacities are powers of two, so that a mask turns a position into a slot. */
const FIRST_CAPACITY = 8;
/** A ring this small is not worth shrinking. */
const KEPT_CAPACITY = 1024;
/** 2^25. V8 turns a longer array into a hash table, and aborts the process as that fills. */
const MAX_CAPACITY = 0x200_0000;
/** The mask that wraps positions at 2^26, twice that, so that a full ring differs from an empty one. */
const WRAP = 0x3ff_ffff;

/**
 * The items from position `head` up to `tail`, in slots that wrap around. Each change takes effect
 * in one assignment, so that a watcher behind a proxy never sees half of one.
 */
export class Ring<T> {
  private readonly slots: (T | undefined)[];
  private mask: number;
  private head: number;
  private tail: number;
  readonly maxLength: number;
  readonly mark: typeof DIRECT | undefined;

  constructor(maxLength: number, mark: typeof DIRECT | undefined) {
    this.slots = [];
    this.slots.length = FIRST_CAPACITY;
    this.mask = FIRST_CAPACITY - 1;
    this.head = 0;
    this.tail = 0;
    this.maxLength = maxLength;
    this.mark = mark;
  }

  get length(): number {
    return (this.tail - this.head) & WRAP;
  }

  /** The item at an index from 0, or `undefined` past the end. */
  at(index: number): T | undefined {
    const { head } = this;
    return index < ((this.tail - head) & WRAP) ? this.slots[(head + index) & this.mask] : undefined;
  }

  put(index: number, item: T | undefined): void {
    this.slots[(this.head + index) & this.mask] = item;
  }

  append(item: T): void {
    const { length } = this;
    if (length === this.maxLength) {
      if (length === 0) return;
      this.takeFirst();
    } else if (length > this.mask) this.grow();
    this.slots[this.tail & this.mask] = item;
    this.tail = (this.tail + 1) & WRAP;
  }

  prepend(item: T): void {
    const { length } = this;
    if (length === this.maxLength) {
      if (length === 0) return;
      this.takeLast();
    } else if (length > this.mask) this.grow();
    this.put(-1, item);
    this.head = (this.head - 1) & WRAP;
  }

  takeFirst(): T | undefined {
    const { head } = this;
    if (head === this.tail) return undefined;
    this.head = (head + 1) & WRAP;
    return this.vacate(head);
  }

  takeLast(): T | undefined {
    if (this.head === this.tail) return undefined;
    const tail = (this.tail - 1) & WRAP;
    this.tail = tail;
    return this.vacate(tail);
  }

  clear(): void {
    this.tail = this.head;
    this.slots.length = 0;
    this.slots.length = FIRST_CAPACITY;
    this.mask = FIRST_CAPACITY - 1;
  }

  /** Throws unless there could be `count` more items. */
  checkRoom(count: number): void {
    const length = Math.min(this.length + count, this.maxLength);
    if (length > MAX_CAPACITY) throw outOfRange("Deque", `at most ${MAX_CAPACITY} items`, length);
  }

  /** The first index from `start` at which the item is `wanted`, `NaN` too, or -1. */
  search(wanted: T, start: number): number {
    const { slots, head, mask, length } = this;
    if (start >= length) return -1;
    if (typeof wanted !== "object" || wanted === null) {
      for (let index = start; index < length; index++) {
        const item = slots[(head + index) & mask];
        if (item === wanted || Object.is(item, wanted)) return index;
      }
      return -1;
    }
    // Behind Vue's proxy each object is read as a proxy too, and only the array's own search still
    // finds the original.
    const first = (head + start) & mask;
    let slot = slots.indexOf(wanted, first);
    if (slot < 0 && first + length - start > slots.length) slot = slots.indexOf(wanted);
    const index = (slot - head) & mask;
    return slot >= 0 && index >= start ? index : -1;
  }

  private vacate(position: number): T | undefined {
    const { slots, mask } = this;
    const item = slots[position & mask];
    slots[position & mask] = undefined;
    // Under a sixteenth full, it shrinks to an eighth. That leaves it half empty, so it does not
    // grow again at once, and the copying stays amortised.
    if (mask >= KEPT_CAPACITY && this.length < mask >> 4) {
      this.remask(mask >> 3);
      slots.length = this.mask + 1;
    }
    return item;
  }

  private grow(): void {
    this.checkRoom(1);
    this.slots.length *= 2;
    this.remask(2 * this.mask + 1);
  }

  /** Moves the items to the slots that `mask` gives their positions. */
  private remask(mask: number): void {
    const { slots, head, length, mask: old } = this;
    // The seam is the position at which the smaller of the two rings wraps to slot 0. It divides
    // the items into two runs, each of which is contiguous under both masks.
    const seam = Math.min(head + length, (head | (mask & old)) + 1);
    const runs = [
      { from: head & old, to: head & mask, count: seam - head },
      { from: seam & old, to: seam & mask, count: head + length - seam },
    ].filter(({ from, to }) => from !== to);
    for (const { from, to, count } of runs) {
      for (let i = 0; i < count; i++) slots[to + i] = slots[from + i];
    }
    this.mask = mask;
    for (const { from, count } of runs) slots.fill(undefined, from, from + count);
  }
}
