import { checkStep } from "../arguments/checks.js";
import { KeyedAsyncIterator } from "../bases/async-protocol-keys.js";
import { canJump } from "../bases/skip.js";
import { skipAsync } from "../bases/skip-async.js";
import type { Closable } from "../inputs/close.js";
import { closeAllAsync, closeAndThrowAsync, interruptAll } from "../inputs/close-async.js";
import { afterReadyItems, whenIdle } from "../inputs/pushing.js";
import { ended, type Step } from "../inputs/step.js";
import { type AsyncReducer, collectAsync, forEachAsync, reduceAsync } from "./async-folds.js";
import { Queue } from "./queue.js";

/**
 * The async counterpart of `Adaptor`. As in an async generator, calls that overlap wait their turn,
 * so a subclass is written as if they never did. It must call its inputs through `nextOf` and
 * `skipOf`.
 *
 * The one exception is a `return()` behind a call that waits for a source that pushes, which may
 * stay idle for ever. Then the whole pipeline is interrupted, and the pending calls end as done.
 */
export abstract class AsyncAdaptor<T> extends KeyedAsyncIterator {
  protected finished = false;
  /** The number of calls that are running or waiting their turn. */
  private calls = 0;
  /** The functions that start the calls that are waiting. */
  private waiting: Queue<() => void> | undefined;

  /** The input that was called last. */
  private reading: object | undefined;
  /** Set by `whenIdle`, until no call is pending. */
  private onIdle: (() => void) | undefined;
  private wasInterrupted = false;

  /** The function that made this iterator, for printing. */
  protected get caller(): string {
    return "iter";
  }

  /** Whether this is itself a source that pushes, so that `return()` need not wait for an item. */
  protected get pushes(): boolean {
    return false;
  }

  /** Gives a step and not an item, which a promise would unwrap if it were itself a promise. */
  protected abstract pull(): Promise<Step<T>>;
  /** The number of items left, if known. Given `atLeast`, a lower bound: see `remainingOf`. */
  protected abstract measure(atLeast?: number): number | undefined;
  /**
   * Drops every reference to inputs and items, and returns the inputs that must be closed. It is
   * called once. An interruption calls it while a pull waits, and that pull must then read no more.
   */
  protected abstract release(): readonly Closable[];

  /** Skips up to `count` items and gives how many. Fewer means that the items have ended. */
  protected async jump(count: number): Promise<number> {
    let skipped = 0;
    while (skipped < count && !(await this.pull()).done) skipped++;
    return skipped;
  }

  next(): Promise<Step<T>> {
    return this.inTurn(() => this.pull(), ended, isDone);
  }

  async return(): Promise<Step<T>> {
    let interruption: Promise<unknown> | undefined;
    this.whenIdle(() => {
      interruption ??= this.interrupt();
      // Its error is thrown below, once the pending calls have ended.
      interruption.catch(() => {});
    });
    await this.inTurn(() => this.finish().then(ended), ended);
    await interruption;
    return ended();
  }

  throw(error?: unknown): Promise<never> {
    return closeAndThrowAsync([this], error);
  }

  forEach(callback: (item: T, index: number) => unknown): Promise<void> {
    return forEachAsync(this, callback);
  }

  reduce<Result = T>(reducer: AsyncReducer<Result, T>, ...initial: [Result?]): Promise<Result> {
    return reduceAsync(this, reducer, initial);
  }

  toArray(): Promise<T[]> {
    return collectAsync(this);
  }

  override skip(count: number): Promise<number> {
    return this.inTurn(
      () => (count === 0 ? Promise.resolve(0) : this.jump(count)),
      () => 0,
      (skipped) => skipped < count,
    );
  }

  override remaining(atLeast?: number): number | undefined {
    if (this.finished) return 0;
    return this.calls === 0 ? this.measure(atLeast) : undefined;
  }

  /**
   * `return()` that does not wait its turn, for an owner that has given up on the pending calls.
   */
  interrupt(): Promise<unknown> {
    if (this.calls === 0) return this.return();
    if (!this.finished) this.wasInterrupted = true;
    return interruptAll(this.takeInputs());
  }

  /** Calls `onIdle` if a call that is now pending waits for a source that pushes, now or later. */
  whenIdle(onIdle: () => void): void {
    if (this.calls === 0) return;
    this.onIdle = onIdle;
    if (this.pushes) void afterReadyItems(() => this.onIdle?.());
    else this.watchInput();
  }

  /** Whether it is neither finished nor in the middle of a call. */
  isReady(): boolean {
    return this.calls === 0 && !this.finished;
  }

  /** `input.next()`. */
  protected nextOf<In>(input: AsyncIterator<In>): Promise<IteratorResult<In>> {
    const step = input.next();
    this.reading = input;
    this.watchInput();
    return step;
  }

  /** Skips up to `count` items of `input`, and gives how many. */
  protected async skipOf(input: AsyncIterator<unknown>, count: number): Promise<number> {
    if (canJump(input)) {
      const jumped = skipAsync(input, count);
      this.reading = input;
      this.watchInput();
      return jumped;
    }
    let skipped = 0;
    while (skipped < count && !this.finished && !checkStep(await this.nextOf(input)).done)
      skipped++;
    return skipped;
  }

  /**
   * Runs `work` after the calls that were made before it. If it fails, the iterator finishes.
   *
   * @param ifFinished Gives the result in place of `work`, if the iterator has finished by then.
   * @param reachedEnd Whether the result of `work` shows that the items have ended.
   */
  protected async inTurn<R>(
    work: () => Promise<R>,
    ifFinished: () => R,
    reachedEnd?: (result: R) => boolean,
  ): Promise<R> {
    if (this.calls++ > 0) await this.waitForTurn();
    try {
      if (this.finished) return ifFinished();
      const result = await work();
      if (this.wasInterrupted) return ifFinished();
      if (reachedEnd?.(result)) await this.finish();
      return result;
    } catch (error) {
      // Inputs that are closed in mid-call can look like a failure, such as a zip's mismatch.
      if (this.wasInterrupted) return ifFinished();
      return await closeAndThrowAsync(this.takeInputs(), error);
    } finally {
      if (--this.calls > 0) this.waiting?.take()();
      else this.onIdle = undefined;
    }
  }

  private watchInput(): void {
    if (this.onIdle && this.reading) whenIdle(this.reading, () => this.onIdle?.());
  }

  private waitForTurn(): Promise<void> {
    return new Promise((start) => {
      this.waiting ??= new Queue();
      this.waiting.add(start);
    });
  }

  private finish(): Promise<void> {
    return closeAllAsync(this.takeInputs());
  }

  private takeInputs(): readonly Closable[] {
    const inputs = this.finished ? [] : this.release();
    this.finished = true;
    this.reading = undefined;
    return inputs;
  }
}

function isDone(step: Step<unknown>): boolean {
  return step.done === true;
}
