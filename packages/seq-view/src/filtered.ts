import { checkFunction, END, isEnd } from "@sundries/protocol/internal";
import { printBriefly } from "./inspect.js";
import { type Combine, Scanner } from "./scanner.js";
import type { StridedView } from "./strided-view.js";

/** Gives what an item becomes, or `END` if it is left out. */
type Picker = (item: unknown) => unknown;

/** The class behind `FilteredView`. */
export class Filtered extends Scanner {
  readonly #view: StridedView;
  readonly #pick: Picker;

  static {
    printBriefly(Filtered.prototype, "FilteredView");
  }

  constructor(view: StridedView, pick: Picker) {
    super();
    this.#view = view;
    this.#pick = pick;
  }

  *[Symbol.iterator](): IterableIterator<unknown> {
    for (const item of this.#view) {
      const picked = this.#pick(item);
      if (!isEnd(picked)) yield picked;
    }
  }

  reversed(): Filtered {
    return new Filtered(this.#view.reversed(), this.#pick);
  }

  filter(test: (item: unknown) => unknown): Filtered {
    checkFunction("filter", "the test", test);
    return this.#then((item) => (test(item) ? item : END));
  }

  map(transform: Picker): Filtered {
    checkFunction("map", "the callback", transform);
    return this.#then(transform);
  }

  scan(visit: (item: unknown, index: number) => unknown, start = 0): number {
    let index = -1;
    const found = this.#view.scan((item) => {
      const picked = this.#pick(item);
      return !isEnd(picked) && ++index >= start && visit(picked, index);
    });
    return found < 0 ? -1 : index;
  }

  fold(combine: Combine<this>, total: unknown): unknown {
    this.scan((item, index) => {
      total = combine(total, item, index, this);
    });
    return total;
  }

  count(): number {
    return this.fold((count) => (count as number) + 1, 0) as number;
  }

  #then(next: Picker): Filtered {
    const pick = this.#pick;
    return new Filtered(this.#view, (item) => {
      const picked = pick(item);
      return isEnd(picked) ? END : next(picked);
    });
  }
}
