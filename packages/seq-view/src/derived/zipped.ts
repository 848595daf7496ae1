import { withCode } from "@sundries/protocol/internal-sync";
import type { Reader } from "../storage/reader.js";

/** Rows of one item from each input. */
export class Zipped implements Reader<unknown[]> {
  private readonly inputs: readonly Reader[];

  constructor(inputs: readonly Reader[]) {
    this.inputs = inputs;
    sharedLength(inputs);
  }

  /** Checked at each use, because the inputs are live. */
  get length(): number {
    return sharedLength(this.inputs);
  }

  read(index: number): unknown[] {
    return this.inputs.map((input) => input.read(index));
  }

  probe(index: number): void {
    for (const input of this.inputs) input.probe(index);
  }
}

function sharedLength(inputs: readonly Reader[]): number {
  const { length } = inputs[0] as Reader;
  for (let i = 1; i < inputs.length; i++) {
    const other = (inputs[i] as Reader).length;
    if (other !== length) throw lengthMismatch(`zip: argument ${i}`, other, length);
  }
  return length;
}

export function lengthMismatch(subject: string, found: number, expected: number): RangeError {
  const message = `${subject} has length ${found}, but the view has length ${expected}`;
  return withCode(new RangeError(message), "ERR_LENGTH_MISMATCH");
}
