import { INTERRUPT } from "../bases/async-protocol-keys.js";
import { type Closable, closingOrder } from "./close.js";

/** `closeAll`, waiting for each input before the next. */
export async function closeAllAsync(inputs: readonly Closable[]): Promise<void> {
  const errors: unknown[] = [];
  const joint: Promise<void>[] = [];
  async function close(input: Closable): Promise<void> {
    try {
      await input?.return?.();
    } catch (error) {
      errors.push(error);
    }
  }
  for (const input of closingOrder(inputs)) {
    if (input?.closesJointly) joint.push(close(input));
    else await close(input);
  }
  for (const closing of joint) await closing;
  if (errors.length > 0) throw errors[0];
}

/** `closeAndThrow`, waiting for each input before the next. */
export async function closeAndThrowAsync(
  inputs: readonly Closable[],
  error: unknown,
): Promise<never> {
  await closeAllAsync(inputs).catch(() => {});
  throw error;
}

/** Closes the inputs all at once, without waiting for the calls on them that are pending. */
export function interruptAll(inputs: readonly Closable[]): Promise<unknown> {
  return Promise.all(Array.from(closingOrder(inputs), interrupt));
}

async function interrupt(input: Closable): Promise<void> {
  const ours = input as { [INTERRUPT]?(): unknown } | undefined;
  await (ours?.[INTERRUPT] ? ours[INTERRUPT]() : input?.return?.());
}
