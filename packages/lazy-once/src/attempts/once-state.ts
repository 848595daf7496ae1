// The states of a `once`. They are numbers, which Bun compares three times as fast as strings.

export const IDLE = 0;
export const RUNNING = 1;
export const RETURNED = 2;
export const THREW = 3;

export type OnceState = typeof IDLE | typeof RUNNING | typeof RETURNED | typeof THREW;
