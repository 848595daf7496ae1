import { type Closable, END, NO_INPUT } from "@sundries/protocol/internal-sync";
import type { Plan } from "../plans/plan.js";
import { GeneralZip } from "./general-zip.js";
import { NONE } from "./lockstep.js";

type Input = Iterator<unknown>;

/** The fast path for two or three iterators. Once a row is not full, it goes the general way. */
export class NarrowZip extends GeneralZip {
  // `readFrom` sets the inputs and their methods.
  private a!: Input;
  private b!: Input;
  private c: Input | undefined;
  // Looked up once. In a program that zips many kinds of iterator, each lookup is slow.
  private nextA!: Input["next"];
  private nextB!: Input["next"];
  private nextC: Input["next"] | undefined;
  private isFast: boolean;

  constructor(plan: Plan, inputs: Input[], rows?: number) {
    super(plan, inputs, rows);
    this.readFrom(inputs);
    this.isFast = true;
  }

  protected override pull(): unknown {
    if (!this.isFast) return super.pull();
    const { lockstep, nextC } = this;
    const { combine } = lockstep.plan;

    // Unrolled, so that each input has a call site of its own.
    lockstep.calling = 0;
    const first = this.nextA.call(this.a);
    if (first?.done !== false) return this.resume(first, []);
    const x = first.value;

    lockstep.calling = 1;
    const second = this.nextB.call(this.b);
    if (second?.done !== false) return this.resume(second, [x]);
    const y = second.value;

    if (nextC === undefined) {
      lockstep.calling = NONE;
      lockstep.rows++;
      return combine === undefined ? [x, y] : combine(x, y);
    }

    lockstep.calling = 2;
    const third = nextC.call(this.c);
    if (third?.done !== false) return this.resume(third, [x, y]);
    const z = third.value;

    lockstep.calling = NONE;
    lockstep.rows++;
    return combine === undefined ? [x, y, z] : combine(x, y, z);
  }

  protected override release(): Closable[] {
    this.readFrom([NO_INPUT, NO_INPUT]);
    return super.release();
  }

  private readFrom(inputs: Input[]): void {
    this.a = inputs[0] as Input;
    this.b = inputs[1] as Input;
    this.c = inputs[2];
    this.nextA = this.a.next;
    this.nextB = this.b.next;
    this.nextC = this.c?.next;
  }

  private resume(step: IteratorResult<unknown>, items: unknown[]): unknown {
    const index = items.length;
    this.isFast = false;
    return this.lockstep.accept(items, index, step) ? this.pullFrom(index + 1, items) : END;
  }
}
