import { wrongType } from "@sundries/protocol/internal-sync";
import type { View } from "./types/views.js";
import { spellsIndex } from "./values/collection-base.js";
import { StridedView } from "./views/strided-view.js";
import { WritingView } from "./writing/writing-view.js";

/**
 * A view that has `v[i]`. If the view is mutable, `v[i] = item` works too.
 *
 * @example
 * const digits: Indexed<View<number>> = indexed(range(10));
 * digits[3]; // => 3
 */
export type Indexed<V> = V extends { get(index: number): infer T }
  ? V & (V extends { assign: unknown } ? { [index: number]: T } : { readonly [index: number]: T })
  : never;

/**
 * Wraps a view in a proxy that has `v[i]`, for an API that wants an array-like. A read through a
 * proxy is many times slower than `at`, so ordinary views have no `v[i]`.
 *
 * @example
 * const odd = indexed(range(1, 10, 2));
 * odd[2]; // => 5
 * Array.prototype.lastIndexOf.call(odd, 9); // => 4
 */
export function indexed<V extends View<unknown, unknown>>(view: V): Indexed<V> {
  if (!(view instanceof StridedView))
    throw wrongType("indexed", "a view", view, "wrap it in view()");
  const target: StridedView = view;
  const writable = view instanceof WritingView;
  const isItem = (key: string | symbol): boolean => spellsIndex(key) && Number(key) < target.length;

  return new Proxy(target, {
    get(_, key) {
      if (!spellsIndex(key)) return Reflect.get(target, key);
      return Number(key) < target.length ? target.read(Number(key)) : undefined;
    },
    has: (_, key) => (spellsIndex(key) ? isItem(key) : key in target),
    ownKeys: () => Array.from({ length: target.length }, (_, index) => String(index)),
    getOwnPropertyDescriptor: (_, key) =>
      isItem(key)
        ? { value: target.read(Number(key)), writable, enumerable: true, configurable: true }
        : undefined,
    set(_, key, item) {
      if (!writable || !spellsIndex(key)) return false;
      (target as WritingView).set(Number(key), item);
      return true;
    },
    defineProperty: () => false,
    deleteProperty: () => false,
    preventExtensions: () => false,
  }) as unknown as Indexed<V>;
}
