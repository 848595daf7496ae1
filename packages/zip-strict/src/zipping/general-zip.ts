import { Adaptor, type Closable, END, skip } from "@sundries/protocol/internal-sync";
import type { Plan } from "../plans/plan.js";
import { Lockstep, NONE } from "./lockstep.js";

/** Zips any number of iterators by any plan. The fast paths must agree with it. */
export class GeneralZip extends Adaptor<unknown> {
  protected readonly lockstep: Lockstep<Iterator<unknown>>;

  constructor(plan: Plan, inputs: Iterator<unknown>[], rows = 0) {
    super();
    this.lockstep = new Lockstep(plan, inputs, rows);
  }

  protected get caller(): string {
    return this.lockstep.plan.caller;
  }

  protected pull(): unknown {
    return this.pullFrom(0, []);
  }

  /** Completes a row that has the items of the inputs before `index`. */
  protected pullFrom(index: number, items: unknown[]): unknown {
    const { lockstep } = this;
    for (let i = index; i < lockstep.inputs.length; i++) {
      lockstep.calling = i;
      if (!lockstep.accept(items, i, lockstep.inputs[i]?.next())) return END;
    }
    return lockstep.complete(items);
  }

  protected override jump(count: number): number {
    const { lockstep } = this;
    let skipped = 0;
    let steps = 1;
    while (skipped < count) {
      const jumped = lockstep.skippableRows(count - skipped);
      if (jumped > 0) {
        for (let i = 0; i < lockstep.inputs.length; i++) {
          const input = lockstep.inputs[i];
          lockstep.calling = i;
          if (input) skip(input, jumped);
        }
        lockstep.calling = NONE;
        lockstep.rows += jumped;
        skipped += jumped;
        steps = 1;
      } else {
        // Near the end it steps, so that it meets a mismatch exactly as `next()` would. Asking
        // whether it can jump again takes time, so each run of steps is twice as long as the last.
        const wanted = Math.min(steps, count - skipped);
        const stepped = super.jump(wanted);
        skipped += stepped;
        if (stepped < wanted) break;
        steps *= 2;
      }
    }
    return skipped;
  }

  protected measure(atLeast?: number): number | undefined {
    return this.lockstep.measure(atLeast);
  }

  protected release(): Closable[] {
    return this.lockstep.release();
  }
}
