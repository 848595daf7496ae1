import type { LazyIterator } from "@sundries/protocol";
import {
  Adaptor,
  type Closable,
  checkFunction,
  END,
  NO_INPUT,
} from "@sundries/protocol/internal-sync";

/**
 * `T` without the sentinel, if that is `null` or `undefined`. Any other sentinel leaves `T` as it
 * is.
 *
 * @example
 * const line: WithoutSentinel<string | null, null> = "never null";
 */
export type WithoutSentinel<T, Sentinel> = Exclude<T, Extract<Sentinel, null | undefined>>;

/**
 * Yields what `produce()` returns, until that is `sentinel` (compared as `includes` compares).
 *
 * @example
 * const stack = [1, 2, 3];
 * [...fromCallable(() => stack.pop(), undefined)]; // => [3, 2, 1]
 */
export function fromCallable<T, Sentinel>(
  produce: () => T,
  sentinel: Sentinel,
): LazyIterator<WithoutSentinel<T, Sentinel>> {
  checkFunction("fromCallable", "the first argument", produce);
  return new FromCallable(produce as () => WithoutSentinel<T, Sentinel>, sentinel);
}

export function isSentinel(item: unknown, sentinel: unknown): boolean {
  return item === sentinel || Object.is(item, sentinel);
}

class FromCallable<T> extends Adaptor<T> {
  private produce: () => unknown;
  private readonly sentinel: unknown;

  constructor(produce: () => T, sentinel: unknown) {
    super();
    this.produce = produce;
    this.sentinel = sentinel;
  }

  protected get caller(): string {
    return "fromCallable";
  }

  protected pull(): T | typeof END {
    const { produce } = this;
    const item = produce() as T;
    return isSentinel(item, this.sentinel) ? END : item;
  }

  protected measure(): undefined {
    return undefined;
  }

  protected release(): Closable[] {
    this.produce = NO_INPUT.next;
    return [];
  }
}
