import { Adaptor, type Closable, END } from "@sundries/protocol/internal-sync";

/**
 * Reads the buffered end of a source. It takes the array over, and lets go of each item that it
 * gives.
 */
export class Tail<T> extends Adaptor<T> {
  private readonly reversed: T[];

  constructor(items: T[]) {
    super();
    this.reversed = items.reverse();
  }

  protected get caller(): string {
    return "slice";
  }

  protected pull(): T | typeof END {
    return this.reversed.length > 0 ? (this.reversed.pop() as T) : END;
  }

  protected measure(): number {
    return this.reversed.length;
  }

  protected release(): Closable[] {
    return [];
  }
}
