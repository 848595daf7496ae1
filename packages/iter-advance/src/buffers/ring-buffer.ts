import { SKIP } from "@sundries/protocol/internal-sync";

/** The latest items of a stream, in a ring that grows only as they arrive. */
export class RingBuffer<T> {
  private readonly capacity: number;
  private readonly ring: T[] = [];
  private oldest = 0;

  /** `capacity` is at least 1. */
  constructor(capacity: number) {
    this.capacity = capacity;
  }

  /** Keeps `item`, and returns the item that it pushes out, or `SKIP` if there was room. */
  add(item: T): T | typeof SKIP {
    const ring = this.ring;
    if (ring.length < this.capacity) {
      ring.push(item);
      return SKIP;
    }
    const oldest = ring[this.oldest] as T;
    ring[this.oldest] = item;
    this.oldest = (this.oldest + 1) % ring.length;
    return oldest;
  }

  toArray(): T[] {
    return this.ring.slice(this.oldest).concat(this.ring.slice(0, this.oldest));
  }
}
