import { isObject } from "@sundries/protocol/internal";
import type { Holders } from "../structures/walk.js";
import type { Errors } from "./measure.js";
import { roundUp } from "./round-up.js";

/** A typed array that stores floats with less precision than a double. */
interface Format {
  readonly name: string;
  /** The largest step from one value to the next, as a fraction of the value. */
  readonly epsilon: number;
  /** The step between the subnormal values, next to zero, where `epsilon` does not hold. */
  readonly smallestStep: number;
}

/** The coarsest is first. The steps are 2^-10 and 2^-24, and 2^-23 and 2^-149. */
const FORMATS: readonly Format[] = [
  { name: "Float16Array", epsilon: 0.0009765625, smallestStep: 5.960464477539063e-8 },
  { name: "Float32Array", epsilon: 1.1920928955078125e-7, smallestStep: 1.401298464324817e-45 },
];

/** Says that the format of an array explains one or more mismatches. */
export interface Rounding {
  readonly format: Format;
  /** Whether the values are so near zero that the format's `relTol` is not enough. */
  readonly needsAbsTol: boolean;
}

/** Returns `undefined` unless two items are at most a step apart in the format of either array. */
export function findRounding(errors: Errors, holders: Holders): Rounding | undefined {
  const format = FORMATS.find(({ name }) => hasTag(holders.a, name) || hasTag(holders.b, name));
  if (format === undefined) return undefined;
  if (errors.relative <= format.epsilon) return { format, needsAbsTol: false };
  return errors.absolute <= format.smallestStep ? { format, needsAbsTol: true } : undefined;
}

/** The rounding whose tolerances cover both. */
export function mergeRoundings(a: Rounding, b: Rounding): Rounding {
  const { format } = a.format.epsilon > b.format.epsilon ? a : b;
  return { format, needsAbsTol: a.needsAbsTol || b.needsAbsTol };
}

export function describeRounding({ format, needsAbsTol }: Rounding): string {
  const relTol = `relTol ${roundUp(format.epsilon)}`;
  const absTol = needsAbsTol ? ` and absTol ${roundUp(format.smallestStep)}` : "";
  return `within the rounding of a ${format.name}, which needs ${relTol}${absTol}`;
}

function hasTag(value: unknown, tag: string): boolean {
  return isObject(value) && Reflect.get(value, Symbol.toStringTag) === tag;
}
