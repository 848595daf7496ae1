// Shared by the Sundries packages, which pin the exact version. Outside the compatibility promise.
export { AsyncAdaptor } from "./adaptors/async-adaptor.js";
export { AsyncCallbackAdaptor } from "./adaptors/async-callback-adaptor.js";
export { collectAsync } from "./adaptors/async-folds.js";
export { AsyncOneInputAdaptor } from "./adaptors/async-one-input-adaptor.js";
export { Queue } from "./adaptors/queue.js";
export { skipAsync } from "./bases/skip-async.js";
export { closeAllAsync, closeAndThrowAsync, interruptAll } from "./inputs/close-async.js";
export { checkAsyncSource, isStream, mustOpenEagerly, openAsync } from "./inputs/open-async.js";
export { park, parkUntil, unpark } from "./inputs/park.js";
export { ended, type Step } from "./inputs/step.js";
export { waitBriefly } from "./inputs/wait-briefly.js";
export * from "./internal-sync.js";
export type { AsyncItemOf, AsyncSource } from "./source.js";
