import { AsyncIteratorBase } from "./async-iterator-base.js";
import { type Keyed, withKeys } from "./protocol-keys.js";

/** Key of an async adaptor's `interrupt`. Registered, for other copies. */
export const INTERRUPT: unique symbol = /* @__PURE__ */ Symbol.for("sundries.interrupt");

/** Key of an async adaptor's `whenIdle`. Registered, for other copies. */
export const WHEN_IDLE: unique symbol = /* @__PURE__ */ Symbol.for("sundries.whenIdle");

export const KeyedAsyncIterator: new () => InstanceType<typeof AsyncIteratorBase> &
  Keyed<Promise<number>> = /* @__PURE__ */ withAsyncKeys();

function withAsyncKeys<Constructor>(): Constructor {
  return class extends withKeys<new () => object>(AsyncIteratorBase, "AsyncIterator") {
    [INTERRUPT](this: { interrupt(): unknown }): unknown {
      return this.interrupt();
    }

    [WHEN_IDLE](this: { whenIdle(onIdle: () => void): void }, onIdle: () => void): void {
      this.whenIdle(onIdle);
    }
  } as Constructor;
}
