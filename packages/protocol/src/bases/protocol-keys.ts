import { checkCount } from "../arguments/checks.js";
import { ADVANCE, REMAINING } from "../symbols.js";
import { IteratorBase } from "./iterator-base.js";

// `isolatedDeclarations` cannot export a class with a member keyed by one of our symbols. So these
// bases have those members, and hand over to methods with plain names.

interface Named<Count> {
  /** `ADVANCE`, with the count already checked. */
  skip(count: number): Count;
  /** `REMAINING`: the exact count, or with `atLeast` a lower bound. See {@link remainingOf}. */
  remaining(atLeast?: number): number | undefined;
}

export interface Keyed<Count> extends Named<Count> {
  [ADVANCE](count: number): Count;
  [REMAINING](): number | undefined;
}

export const KeyedIterator: new <T>() => InstanceType<typeof IteratorBase<T>> & Keyed<number> =
  /* @__PURE__ */ withKeys(IteratorBase, "Iterator");

export function withKeys<Constructor>(Base: new () => object, kind: string): Constructor {
  return class extends Base {
    [ADVANCE](this: Named<unknown>, count: number): unknown {
      checkCount("advance", "the count", count);
      return this.skip(count);
    }

    [REMAINING](this: Named<unknown>, atLeast?: number): number | undefined {
      return this.remaining(atLeast);
    }

    // As for a generator. Otherwise `JSON.stringify` would dump the state and the sources.
    toJSON(): object {
      return {};
    }

    // How Node, Deno and Bun print it.
    [Symbol.for("nodejs.util.inspect.custom")](this: Named<unknown> & { caller: string }): string {
      return `${kind} [${this.caller}] { remaining: ${this.remaining() ?? "unknown"} }`;
    }
  } as Constructor;
}
