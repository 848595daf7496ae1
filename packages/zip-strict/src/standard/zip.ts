import type { ItemOf } from "@sundries/protocol";
import { closeAndThrow } from "@sundries/protocol/internal-sync";
import type { Row } from "../rows.js";
import { getIterator, getIteratorFlattenable, readOptions } from "./operations.js";
import {
  type IteratorHelper,
  iteratorZip,
  type UnpaddedOptions,
  type ZipInput,
} from "./standard-zip.js";

/**
 * The type of {@link zip}.
 *
 * @example
 * const zipper: Zip = zip;
 */
export interface Zip {
  <Inputs extends readonly ZipInput[] | []>(
    iterables: Inputs,
    options?: UnpaddedOptions,
  ): IteratorHelper<Row<Inputs>>;
  <Inputs extends readonly ZipInput[] | [], Padding extends readonly unknown[] | [] = []>(
    iterables: Inputs,
    options: PaddedOptions<Padding>,
  ): IteratorHelper<{
    -readonly [K in keyof Inputs]:
      | ItemOf<Inputs[K]>
      | (K extends keyof Padding & string ? Padding[K] : Surplus<Padding, K>);
  }>;
  <I extends ZipInput>(
    iterables: Iterable<I>,
    options?: UnpaddedOptions,
  ): IteratorHelper<ItemOf<I>[]>;
  <I extends ZipInput, Fill = undefined>(
    iterables: Iterable<I>,
    options: PaddedOptions<Iterable<Fill> & object>,
  ): IteratorHelper<(ItemOf<I> | Fill | undefined)[]>;
}

/**
 * The options of any mode. `padding` stands in for the inputs that have ended.
 *
 * @example
 * const options: PaddedOptions<[number]> = { mode: "longest", padding: [0] };
 */
export interface PaddedOptions<Padding> {
  readonly mode: "shortest" | "longest" | "strict" | undefined;
  readonly padding?: Padding | undefined;
}

/** The padding at an index that its type does not list. */
type Surplus<Padding extends readonly unknown[], Index> = number extends Padding["length"] | Index
  ? Padding[number] | undefined
  : undefined;

const CALLER = "zip";

/**
 * `Iterator.zip` as the joint iteration proposal specifies it, without changing a global. It stops
 * at the shortest input unless `mode` is `"longest"` or `"strict"`, and refuses primitive strings.
 *
 * @example
 * [...zip([[1, 2], new Set(["a"])])]; // => [[1, "a"]]
 * [...zip([[1, 2], ["a"]], { mode: "longest", padding: [0, "-"] })];
 * // => [[1, "a"], [2, "-"]]
 */
// Like a built-in, an arrow function is no constructor. The rest parameter keeps `length` at 1.
export const zip: Zip = (iterables: object, ...[options]: unknown[]) => {
  const { mode, padding } = readOptions(CALLER, iterables, options);
  const outer = getIterator(CALLER, iterables);
  const inputs: Iterator<unknown>[] = [];
  let outerIsOpen = false;
  try {
    for (let step = outer.next(); !step.done; step = outer.next()) {
      const input = step.value;
      outerIsOpen = true;
      inputs.push(getIteratorFlattenable(CALLER, input));
      outerIsOpen = false;
    }
    const fills = padding === undefined ? [] : readPadding(padding, inputs.length);
    return iteratorZip<never>({ caller: CALLER, mode }, inputs, fills);
  } catch (error) {
    return closeAndThrow(outerIsOpen ? [outer, ...inputs] : inputs, error);
  }
};

function readPadding(padding: object, count: number): unknown[] {
  const iterator = getIterator(CALLER, padding);
  const fills: unknown[] = [];
  while (fills.length < count) {
    const step = iterator.next();
    if (step.done) return fills;
    fills.push(step.value);
  }
  iterator.return?.();
  return fills;
}
