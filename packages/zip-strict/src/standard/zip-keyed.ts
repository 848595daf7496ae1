import type { ItemOf } from "@sundries/protocol";
import { closeAndThrow } from "@sundries/protocol/internal-sync";
import { getIteratorFlattenable, readOptions } from "./operations.js";
import {
  type IteratorHelper,
  iteratorZip,
  type UnpaddedOptions,
  type ZipInput,
} from "./standard-zip.js";

type Columns<Inputs> = { readonly [K in keyof Inputs]: ZipInput | undefined };

/** A key whose input is `undefined` is left out of the rows. */
type ItemAt<Column> = Column extends undefined ? undefined : ItemOf<Column>;

/**
 * The type of {@link zipKeyed}.
 *
 * @example
 * const zipper: ZipKeyed = zipKeyed;
 */
export interface ZipKeyed {
  <Inputs extends Columns<Inputs>>(
    iterables: Inputs,
    options?: UnpaddedOptions,
  ): IteratorHelper<{ -readonly [K in keyof Inputs]: ItemAt<Inputs[K]> }>;
  <Inputs extends Columns<Inputs>, Padding extends object = object>(
    iterables: Inputs,
    options: {
      readonly mode: "shortest" | "longest" | "strict" | undefined;
      readonly padding?: Padding | undefined;
    },
  ): IteratorHelper<{
    -readonly [K in keyof Inputs]:
      | ItemAt<Inputs[K]>
      | (K extends keyof Padding ? Padding[K] : undefined);
  }>;
}

const CALLER = "zipKeyed";

/**
 * `Iterator.zipKeyed` as the joint iteration proposal specifies it, without changing a global. Its
 * rows are objects without a prototype.
 *
 * @example
 * const columns = { x: [1], y: [] };
 * const [row] = zipKeyed(columns, { mode: "longest", padding: { y: 0 } });
 * ({ ...row }); // => { x: 1, y: 0 }
 */
export const zipKeyed: ZipKeyed = (iterables: object, ...[options]: unknown[]) => {
  const { mode, padding } = readOptions(CALLER, iterables, options);
  const keys: PropertyKey[] = [];
  const inputs: Iterator<unknown>[] = [];
  function shape(items: unknown[]): object {
    const row: Record<PropertyKey, unknown> = Object.create(null);
    for (const [i, key] of keys.entries()) row[key] = items[i];
    return row;
  }

  try {
    for (const key of Reflect.ownKeys(iterables)) {
      if (!Reflect.getOwnPropertyDescriptor(iterables, key)?.enumerable) continue;
      const input: unknown = Reflect.get(iterables, key);
      if (input === undefined) continue;
      keys.push(key);
      inputs.push(getIteratorFlattenable(CALLER, input));
    }
    const fills =
      padding === undefined ? [] : keys.map((key): unknown => Reflect.get(padding, key));
    return iteratorZip<never>({ caller: CALLER, mode, shape }, inputs, fills);
  } catch (error) {
    return closeAndThrow(inputs, error);
  }
};
