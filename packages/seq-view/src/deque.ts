import type { LazyIterator, Source } from "@sundries/protocol";
import {
  checkCount,
  checkFunction,
  checkIndex,
  checkInteger,
  checkOptions,
  checkSource,
  open,
  outOfRange,
  readSequence,
  resolveSlice,
  wrongType,
} from "@sundries/protocol/internal-sync";
import { DEQUE, kindOf, READER } from "./storage/kinds.js";
import { locateOrThrow } from "./storage/reader.js";
import { DIRECT, RING, Ring, ringOf } from "./storage/ring.js";
import type { View } from "./types/views.js";
import { collectionBase } from "./values/collection-base.js";
import { hide, showItems } from "./values/contents.js";
import { REBUILD } from "./views/copy.js";
import { Scanner } from "./views/scanner.js";
import { toView } from "./views/strided-view.js";

const DequeBase: new () => object = /* @__PURE__ */ makeBase();

/** The deques whose `toString` is running. */
const beingJoined = /* @__PURE__ */ new Set<object>();

/**
 * Options of a {@link Deque}.
 *
 * @example
 * const lastTwo: DequeOptions = { maxLength: 2 };
 * new Deque("abc", lastTwo).toArray(); // => ["b", "c"]
 */
export interface DequeOptions {
  /** When the deque is this long, adding at one end drops from the other. Unbounded by default. */
  readonly maxLength?: number | undefined;
}

/**
 * A double-ended queue on a ring buffer, with constant-time work at both ends and at any index. It
 * releases removed items, and shrinks after a burst.
 *
 * @example
 * const recent = new Deque<number>([], { maxLength: 3 });
 * for (const reading of [1, 2, 3, 4]) recent.push(reading);
 * recent.toArray(); // => [2, 3, 4]
 * recent.shift(); // => 2
 */
export class Deque<T> extends DequeBase implements Iterable<T> {
  constructor(items: Source<T> = [], options?: DequeOptions) {
    super();
    checkOptions("Deque", options, ["maxLength"]);
    const { maxLength = Infinity } = options ?? {};
    checkCount("Deque", "maxLength", maxLength);
    const isSubclass = this.constructor !== Deque;
    const ring = new Ring<T>(maxLength, isSubclass ? undefined : DIRECT);
    hide(this, RING, ring);
    if (isSubclass) showItemsOfSubclass(this);
    else showItems(this);
    for (const item of iterate("Deque", items)) ring.append(item);
  }

  get length(): number {
    return ringOf(this).length;
  }

  /** `Infinity` if unbounded. */
  get maxLength(): number {
    return ringOf(this).maxLength;
  }

  /** Adds items at the end, and returns the new length. */
  push(...items: T[]): number {
    const ring = ringOf<T>(this);
    // The usual call, with one item, is faster without a loop.
    if (items.length === 1) ring.append(items[0] as T);
    else {
      ring.checkRoom(items.length);
      for (let i = 0; i < items.length; i++) ring.append(items[i] as T);
    }
    return ring.length;
  }

  /** Adds items at the front, in their order, and returns the new length. */
  unshift(...items: T[]): number {
    const ring = ringOf<T>(this);
    if (items.length > 1) ring.checkRoom(items.length);
    for (let i = items.length - 1; i >= 0; i--) ring.prepend(items[i] as T);
    return ring.length;
  }

  /** Removes the last item and returns it, or `undefined` if there is none. */
  pop(): T | undefined {
    return ringOf<T>(this).takeLast();
  }

  /** Removes the first item and returns it, or `undefined` if there is none. */
  shift(): T | undefined {
    return ringOf<T>(this).takeFirst();
  }

  /** Adds any number of items at the end. They may come from this deque, or from a view of it. */
  extend(items: Source<T>): void {
    const ring = ringOf<T>(this);
    for (const item of itemsToAdd("extend", items, ring)) ring.append(item);
  }

  /** Adds each item at the front in turn, as Python does, so that they end up in reverse order. */
  extendLeft(items: Source<T>): void {
    const ring = ringOf<T>(this);
    for (const item of itemsToAdd("extendLeft", items, ring)) ring.prepend(item);
  }

  /** The item at `index`, or `undefined` out of range. A negative index counts from the end. */
  at(index: number): T | undefined {
    const ring = ringOf<T>(this);
    checkIndex("at", "the index", index);
    const found = index < 0 ? index + ring.length : index;
    return found < 0 ? undefined : ring.at(found);
  }

  /** Replaces the item at `index`. Out of range it throws a `RangeError`. */
  set(index: number, item: T): void {
    const ring = ringOf<T>(this);
    ring.put(locateOrThrow("set", ring, index), item);
  }

  /** As on arrays. */
  indexOf(item: T, fromIndex = 0): number {
    const index = search("indexOf", ringOf<T>(this), item, fromIndex);
    return Number.isNaN(item) ? -1 : index;
  }

  /** As on arrays. */
  includes(item: T, fromIndex = 0): boolean {
    return search("includes", ringOf<T>(this), item, fromIndex) >= 0;
  }

  /** As on arrays: it goes by position, and stops at the length that the deque had at the call. */
  forEach(visit: (item: T, index: number, deque: this) => unknown, thisArg?: unknown): void {
    checkFunction("forEach", "the callback", visit);
    const ring = ringOf<T>(this);
    for (let index = 0, end = ring.length; index < end && index < ring.length; index++) {
      visit.call(thisArg, ring.at(index) as T, index, this);
    }
  }

  /**
   * Removes the first item that `includes` would find, and returns whether there was one. To remove
   * by position, use `splice`: denque's `remove(index, count)` is a `TypeError` here.
   */
  remove(item: T): boolean;
  remove(item: T, ...extra: unknown[]): boolean {
    if (isIndexAndCount(item, extra)) {
      throw wrongType(
        "remove",
        "one argument",
        2,
        "to remove by position, use splice(index, count)",
      );
    }
    const ring = ringOf<T>(this);
    const index = ring.search(item, 0);
    if (index >= 0) replace(ring, index, 1, []);
    return index >= 0;
  }

  /** Reverses the items in place, and returns the deque. */
  reverse(): this {
    const ring = ringOf<T>(this);
    for (let low = 0, high = ring.length - 1; low < high; low++, high--) {
      const item = ring.at(low);
      ring.put(low, ring.at(high));
      ring.put(high, item);
    }
    return this;
  }

  /** Moves `steps` items from the end to the front, or the other way if it is negative. */
  rotate(steps = 1): void {
    checkInteger("rotate", "the steps", steps);
    rotate(ringOf<T>(this), steps);
  }

  /**
   * As on arrays, in time that grows with the distance to the nearer end. Unlike `push`, it drops
   * nothing: going over `maxLength` is a `RangeError`, and leaves the deque unchanged.
   */
  splice(start: number, deleteCount?: number, ...items: T[]): T[];
  splice(start: number, ...rest: [deleteCount?: number | undefined, ...items: T[]]): T[] {
    // Left out, the count is all the rest. Given as `undefined`, it is none.
    const [deleteCount = rest.length > 0 ? 0 : Infinity, ...items] = rest;
    checkIndex("splice", "start", start);
    checkCount("splice", "deleteCount", deleteCount);
    const ring = ringOf<T>(this);
    const { start: from, length: after } = resolveSlice(ring.length, start);
    const count = Math.min(deleteCount, after);
    const length = ring.length - count + items.length;
    if (length > ring.maxLength) {
      throw outOfRange("splice", `a new length within maxLength ${ring.maxLength}`, length);
    }
    ring.checkRoom(items.length - count);
    return replace(ring, from, count, items);
  }

  clear(): void {
    ringOf(this).clear();
  }

  /** A view, not a copy. It keeps its positions, so after a `shift` it shows other items. */
  slice(start?: number | null, stop?: number | null, step?: number | null): View<T, Deque<T>, this>;
  slice(notation: string): View<T, Deque<T>, this>;
  slice(start?: number | string | null, stop?: number | null, step?: number | null): unknown {
    return toView("slice", this).slice(start, stop, step);
  }

  toArray(): T[] {
    const ring = ringOf<T>(this);
    const items: T[] = [];
    for (let i = 0; i < ring.length; i++) items.push(ring.at(i) as T);
    return items;
  }

  toJSON(): T[] {
    return this.toArray();
  }

  /** The items joined by commas, as for an array. */
  override toString(): string {
    // As in an array, a deque that contains itself reads as empty there.
    if (beingJoined.has(this)) return "";
    beingJoined.add(this);
    try {
      return this.toArray().join();
    } finally {
      beingJoined.delete(this);
    }
  }

  /** Goes by position, as an array's iterator does, and skips items in constant time. */
  [Symbol.iterator](): LazyIterator<T> {
    return readSequence(this);
  }
}

function makeBase(): new () => object {
  const Base = collectionBase("Deque");
  hide(Base.prototype, REBUILD, function (this: Deque<unknown>, items: unknown[]) {
    return new Deque(items, { maxLength: this.maxLength });
  });
  return Base;
}

/**
 * A subclass may use the name `items` itself: for a method, or for a field that its constructor has
 * yet to assign. The list of items then moves to `_items`.
 */
function showItemsOfSubclass(deque: Deque<unknown>): void {
  if ("items" in deque) return showItems(deque, "_items");
  showItems(deque);
  Object.defineProperty(deque, "items", { set: giveUpItemsName });
}

function giveUpItemsName(this: Deque<unknown>, value: unknown): void {
  hide(this, "items", value);
  showItems(this, "_items");
}

function iterate<T>(caller: string, items: Source<T>): Iterable<T> {
  const iterator = open(caller, items);
  return { [Symbol.iterator]: () => iterator };
}

/** A view, deque or custom sequence is copied first, as it may read the ring that is added to. */
function itemsToAdd<T>(caller: string, items: Source<T>, { maxLength }: Ring<T>): Iterable<T> {
  checkSource(caller, items);
  const kind = kindOf(items);
  const mayReadRing = items instanceof Scanner || kind === DEQUE || kind === READER;
  return iterate(caller, mayReadRing ? new Deque(items, { maxLength }) : items);
}

/**
 * Whether `remove` was called as denque's is. Other extra arguments are ignored, so that it works as
 * a callback: an array's `forEach` passes three, and an iterator's passes the item and its index.
 */
function isIndexAndCount(first: unknown, extra: unknown[]): boolean {
  if (extra.length !== 1 || !Number.isInteger(first)) return false;
  return typeof extra[0] === "number" || extra[0] === undefined;
}

function search<T>(caller: string, ring: Ring<T>, wanted: T, fromIndex: number): number {
  checkIndex(caller, "fromIndex", fromIndex);
  return ring.search(wanted, Math.max(0, fromIndex < 0 ? fromIndex + ring.length : fromIndex));
}

function rotate<T>(ring: Ring<T>, steps: number): void {
  const { length } = ring;
  if (length < 2) return;
  const right = ((steps % length) + length) % length;
  if (right <= length / 2) for (let i = 0; i < right; i++) ring.prepend(ring.takeLast() as T);
  else for (let i = right; i < length; i++) ring.append(ring.takeFirst() as T);
}

/** Puts `items` in the place of the `count` from index `from`, and returns those. */
function replace<T>(ring: Ring<T>, from: number, count: number, items: T[]): T[] {
  rotate(ring, -from);
  const removed = Array.from({ length: count }, () => ring.takeFirst() as T);
  for (const item of items.reverse()) ring.prepend(item);
  rotate(ring, from);
  return removed;
}
