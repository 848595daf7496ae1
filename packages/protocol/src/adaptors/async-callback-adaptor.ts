import { checkStep } from "../arguments/checks.js";
import { ended, type Step } from "../inputs/step.js";
import { AsyncOneInputAdaptor } from "./async-one-input-adaptor.js";
import { type END, isEnd } from "./end.js";

/** An {@link AsyncOneInputAdaptor} that hands each item to a callback, which may be async. */
export abstract class AsyncCallbackAdaptor<In, Answer, Out> extends AsyncOneInputAdaptor<In, Out> {
  private readonly callback: (item: In) => Answer;

  constructor(input: AsyncIterator<In>, callback: (item: In) => Answer) {
    super(input);
    this.callback = callback;
  }

  /** What to yield for an item and the callback's answer, or `END` to pass over it. */
  protected abstract choose(item: In, answer: Awaited<Answer>): Out | typeof END;

  protected pull(): Promise<Step<Out>> {
    return this.seek(false);
  }

  protected override step(): Promise<Step<Out>> {
    return this.seek(true);
  }

  // Reading, calling back and ending the call in one function takes one promise, where apart it is four.
  private async seek(endsCall: boolean): Promise<Step<Out>> {
    const { callback } = this;
    let isReading = true;
    try {
      for (; ; isReading = true) {
        const step = checkStep(await this.input.next());
        if (step.done || !this.isOpen) break;
        const item = step.value;
        isReading = false;
        const answer = callback(item);
        // Only an object can be a promise.
        const settled = Object(answer) === answer ? await answer : (answer as Awaited<Answer>);
        const value = this.choose(item, settled);
        if (!isEnd(value)) return { value, done: false };
      }
      this.isOpen = false;
      await this.finish();
      return ended();
    } catch (error) {
      // An input that has failed is not closed.
      if (isReading) this.isOpen = false;
      return await this.fail(error);
    } finally {
      if (endsCall) this.leave();
    }
  }
}
