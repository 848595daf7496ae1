import type { Parts, Real } from "./numeric.js";
import type { Rule } from "./rule.js";

/** The rule in whole numbers, which neither round nor overflow. The parts must be finite. */
export function areExactlyClose(parts: Parts, { relTol, absTol, scale }: Rule): boolean {
  if (absTol === Infinity) return true;
  const [aRe, aIm, bRe, bIm, absolute] = toIntegers([...parts, absTol]);
  // Everything is squared, because the modulus of a complex number is seldom rational.
  const distance = square(aRe - bRe) + square(aIm - bIm);
  if (distance <= square(absolute)) return true;
  const a = square(aRe) + square(aIm);
  const b = square(bRe) + square(bIm);
  const size = squaredMagnitude(a, b, scale);
  if (relTol === Infinity) return size > 0n;
  const [relative, one] = toIntegers([relTol, 1]);
  if (scale !== "mean") return square(one) * distance <= square(relative) * size;
  // 2 * sqrt(distance) <= relTol * (sqrt(a) + sqrt(b)), squared twice.
  const excess = 4n * square(one) * distance - square(relative) * (a + b);
  return excess <= 0n || square(excess) <= 4n * square(square(relative)) * a * b;
}

/** Picks one of two squared moduli. For `"mean"` it is the larger, which is 0 only if the mean is. */
function squaredMagnitude(a: bigint, b: bigint, scale: Rule["scale"]): bigint {
  switch (scale) {
    case "expected":
      return b;
    case "min":
      return a < b ? a : b;
    case "max":
    case "mean":
      return a < b ? b : a;
  }
}

/** Multiplies finite values by one power of two that makes them all whole. */
export function toIntegers<const T extends Real[]>(values: T): { [K in keyof T]: bigint } {
  const fractions = values.map(toBinaryFraction);
  const mostPlaces = Math.max(...fractions.map(({ places }) => places));
  const integers = fractions.map(({ whole, places }) => whole << BigInt(mostPlaces - places));
  // `map` keeps the length of a tuple, though its type does not say so.
  return integers as { [K in keyof T]: bigint };
}

/** Writes a finite value as `whole / 2 ** places`. */
function toBinaryFraction(value: Real): { whole: bigint; places: number } {
  if (typeof value === "bigint") return { whole: value, places: 0 };
  let scaled = value;
  let places = 0;
  while (!Number.isInteger(scaled)) {
    scaled *= 2;
    places++;
  }
  return { whole: BigInt(scaled), places };
}

// Compilers lower `**` to `Math.pow`, which throws on a bigint.
function square(value: bigint): bigint {
  return value * value;
}
