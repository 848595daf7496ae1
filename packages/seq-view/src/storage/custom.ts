import type { Sequence } from "@sundries/protocol";
import { wrongType } from "@sundries/protocol/internal-sync";
import { spellsIndex } from "../values/collection-base.js";
import { showItems } from "../values/contents.js";
import { checkPosition, type Reader } from "./reader.js";

/** A sequence that is longer than this may well be computed, and too long to list. */
const LONGEST_LISTED = 1e6;

/** A collection of the user's own. It has either `at` (and perhaps `set`) or `[i]`. */
type Custom<T> = Sequence<T> & { [index: number]: T; set(index: number, item: T): unknown };

/** Reads a sequence or an array-like of the user's own. */
export class CustomReader<T> implements Reader<T> {
  readonly source: Custom<T>;
  /** An empty collection cannot show whether it has `[i]`, so that is checked when it is read. */
  private readonly wasEmpty: boolean;

  constructor(source: Custom<T>) {
    this.source = source;
    this.wasEmpty = source.length === 0;
    // The source may keep its items in private fields, which deep equality cannot see.
    showItems(this);
  }

  get length(): number {
    return this.source.length;
  }

  read(index: number): T {
    this.probe(index);
    // The position is there, so `undefined` is an item.
    return (hasAt(this.source) ? this.source.at(index) : this.source[index]) as T;
  }

  write(index: number, item: T): void {
    if (hasAt(this.source)) this.source.set(index, item);
    else this.source[index] = item;
  }

  probe(index: number): void {
    checkPosition(this.source, index);
    if (this.wasEmpty && !canIndex(this.source)) throw notViewable("view", this.source);
  }

  /** The items, for deep equality. If there are too many, a new symbol, which equals nothing. */
  toArray(): T[] | symbol {
    const { length } = this;
    return length > LONGEST_LISTED ? Symbol() : Array.from({ length }, (_, i) => this.read(i));
  }
}

function hasAt(source: { at?: unknown }): boolean {
  return typeof source.at === "function";
}

/** Whether `at(i)` or `[i]` gives the items, as far as can be seen. */
export function canIndex(source: ArrayLike<unknown> & { at?: unknown }): boolean {
  if (hasAt(source) || source.length === 0 || 0 in source || source[0] !== undefined) return true;
  // It starts with a hole. A bare `{ length }` is all holes, and has nowhere else to keep items.
  const keys = Object.keys(source);
  const prototype: unknown = Object.getPrototypeOf(source);
  const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null;
  return keys.some(spellsIndex) || (isPlain && keys.join() === "length");
}

/** Whether a collection of the user's own can be written to: by `set`, if it is read by `at`. */
export function isSettable(source: object): boolean {
  return !hasAt(source) || typeof (source as { set?: unknown }).set === "function";
}

export function hasLength(source: unknown): source is ArrayLike<unknown> {
  if (typeof source !== "object" || source === null) return false;
  const { length } = source as ArrayLike<unknown>;
  return Number.isSafeInteger(length) && length >= 0;
}

export function notViewable(caller: string, source: unknown): TypeError {
  return wrongType(caller, "a sequence", source, hintFor(source));
}

function hintFor(source: unknown): string | undefined {
  if (hasLength(source)) return "it has a length, but neither at(i) nor [i]";
  const isObject = typeof source === "function" || (typeof source === "object" && source !== null);
  if (isObject && ("next" in source || Symbol.iterator in source)) {
    return "use slice() from @sundries/iter-advance for iterators";
  }
  return undefined;
}
