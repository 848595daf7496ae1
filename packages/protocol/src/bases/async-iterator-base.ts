import type { AsyncDisposal } from "../skippable-iterator.js";

/** The symbol of `await using`, which some runtimes lack. Compilers then use a registered one. */
type Disposal = { readonly asyncDispose?: symbol };

/** Extend this to work with `for await` and `await using`. */
export const AsyncIteratorBase: new () => {
  [Symbol.asyncIterator]<Self>(this: Self): Self;
} & AsyncDisposal = /* @__PURE__ */ makeAsyncBase();

function makeAsyncBase<Constructor>(): Constructor {
  class Base {
    [Symbol.asyncIterator](): this {
      return this;
    }

    async [(Symbol as Disposal).asyncDispose ?? Symbol.for("Symbol.asyncDispose")](
      this: AsyncIterator<unknown>,
    ): Promise<void> {
      await this.return?.();
    }
  }
  // Only a generator leads to the runtime's prototype, and one that a compiler has lowered does not.
  // So the class needs nothing from it, and joins it just for the helpers that it may come to have.
  const found: object | null = Object.getPrototypeOf(
    Object.getPrototypeOf(async function* () {}.prototype ?? {}),
  );
  if (found && Symbol.asyncIterator in found) Object.setPrototypeOf(Base.prototype, found);
  return Base as Constructor;
}
