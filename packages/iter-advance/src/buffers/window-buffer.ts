import { checkInteger, remainingOf } from "@sundries/protocol/internal-sync";

/**
 * The items that the next window shares with those before it: all but its last, once it is full.
 */
export class WindowBuffer<T> {
  private readonly capacity: number;
  private items: T[] = [];

  constructor(size: number) {
    checkInteger("windows", "the size", size, 1);
    this.capacity = size - 1;
  }

  /** How many items come before the one that completes the next window. */
  missing(): number {
    return this.capacity - this.items.length;
  }

  /** Takes an item, and returns the window that it completes, if it does. */
  add(item: T): T[] | undefined {
    const { items } = this;
    items.push(item);
    if (items.length <= this.capacity) return undefined;
    this.items = items.slice(1);
    return items;
  }

  /** To skip `count` windows: how many items to jump over, and then how many to read and keep. */
  plan(count: number): { jumped: number; read: number } {
    const all = this.missing() + count;
    const read = Math.min(all, this.capacity);
    return { jumped: all - read, read };
  }

  /** Takes the items that were read in a skip. */
  keep(items: readonly T[]): void {
    const stale = Math.max(0, this.items.length + items.length - this.capacity);
    this.items = this.items.slice(stale).concat(items);
  }

  /** How many windows are left of this input. Given `atLeast`, a lower bound will do. */
  measure(input: object, atLeast?: number): number | undefined {
    const left = remainingOf(input, atLeast === undefined ? undefined : atLeast + this.missing());
    return left === undefined ? undefined : Math.max(0, left - this.missing());
  }

  clear(): void {
    this.items = [];
  }
}
