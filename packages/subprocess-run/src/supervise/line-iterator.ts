import { AsyncAdaptor, type Closable, ended, type Step } from "@sundries/protocol/internal";
import type { LineQueue } from "../streams/line-queue.js";

/** What fills the queue of a {@link LineIterator}. */
export interface LineSource {
  readonly queue: LineQueue;
  /** Whether the lines that have arrived are not to be given out, because an error comes first. */
  isInterrupted(): boolean;
  /** Call when no line is ready. Gives `true` to try again and `false` at the end, or rejects. */
  wait(): Promise<boolean>;
  /** Adds no more lines, and makes `wait` give `false`. Fulfils when all is cleaned up. */
  close(): Promise<void>;
}

export class LineIterator extends AsyncAdaptor<string> {
  private readonly source: LineSource;
  private isReturning = false;

  constructor(source: LineSource) {
    super();
    this.source = source;
  }

  protected override get caller(): string {
    return "lines";
  }

  /** So that `return()` on an adaptor of these lines does not wait for the next one. */
  protected override get pushes(): boolean {
    return true;
  }

  override next(): Promise<Step<string>> {
    // A line that has arrived needs no turn in the base's queue, which saves a third of the time.
    const value = this.isReady() ? takeReady(this.source) : undefined;
    return value === undefined ? super.next() : Promise.resolve({ value, done: false });
  }

  /** Closes the source at once, since a `next()` that is ahead of this call may wait for ever. */
  override async return(): Promise<Step<string>> {
    this.isReturning = true;
    const [step] = await Promise.all([super.return(), this.source.close()]);
    return step;
  }

  protected async pull(): Promise<Step<string>> {
    do {
      const value = takeReady(this.source);
      if (value !== undefined) return { value, done: false };
    } while (await this.source.wait());
    return ended();
  }

  protected override async jump(count: number): Promise<number> {
    const { source } = this;
    let skipped = 0;
    do {
      if (!source.isInterrupted()) skipped += source.queue.skip(count - skipped);
    } while (skipped < count && (await source.wait()));
    return skipped;
  }

  protected measure(): undefined {
    return undefined;
  }

  protected release(): Closable[] {
    this.source.queue.drain();
    // `return()` waits for the closing itself, so that a `next()` ahead of it need not.
    return this.isReturning ? [] : [{ return: () => this.source.close() }];
  }
}

function takeReady(source: LineSource): string | undefined {
  return source.isInterrupted() ? undefined : source.queue.shift();
}
