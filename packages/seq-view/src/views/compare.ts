import { checkFunction, describe, wrongType } from "@sundries/protocol/internal-sync";
import type { Reader } from "../storage/reader.js";
import { isSame, type Scanner } from "./scanner.js";

type Order = -1 | 0 | 1;

export function equals<A, B>(
  left: Reader<A> & Scanner<A>,
  right: Reader<B>,
  same: (a: A, b: B) => unknown = isSame,
): boolean {
  checkFunction("equals", "the comparer", same);
  return left.length === right.length && left.scan((item, i) => !same(item, right.read(i))) < 0;
}

export function compare<A, B>(
  left: Reader<A>,
  right: Reader<B>,
  order: (a: A, b: B) => number = naturalOrder,
): Order {
  checkFunction("compare", "the comparer", order);
  for (let i = 0; i < left.length && i < right.length; i++) {
    const result = order(left.read(i), right.read(i));
    if (typeof result !== "number" || Number.isNaN(result)) {
      throw wrongType("compare", "the comparer to return a number", result);
    }
    if (result !== 0) return Math.sign(result) as Order;
  }
  return Math.sign(left.length - right.length) as Order;
}

// `<` alone would coerce, and would call any two things that it cannot order equal.
function naturalOrder(a: unknown, b: unknown): number {
  if (isSame(a, b)) return 0;
  const type = typeOf(a);
  if (type === typeOf(b) && (type === "number" || type === "string" || type === "boolean")) {
    if ((a as number) < (b as number)) return -1;
    if ((a as number) > (b as number)) return 1;
    // True for `1n` and `1`, and false if either is `NaN`, which has no order.
    if ((a as number) <= (b as number)) return 0;
  }
  throw wrongType("compare", `an item that has an order with ${describe(a)}`, b, "pass a comparer");
}

/** `typeof`, except that bigints count as numbers. */
function typeOf(item: unknown): string {
  return typeof item === "bigint" ? "number" : typeof item;
}
