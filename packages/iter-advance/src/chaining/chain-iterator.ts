import type { Source } from "@sundries/protocol";
import {
  type Closable,
  checkStep,
  END,
  type Fold,
  FoldForwarder,
  isPlainArray,
  open,
  skip,
} from "@sundries/protocol/internal-sync";
import { concatParts } from "./concat-parts.js";
import {
  link,
  measureParts,
  nextPart,
  type Part,
  type PartRange,
  releaseParts,
} from "./linked-sources.js";

type Input = Iterator<unknown>;

export class Chain<T> extends FoldForwarder<unknown, T> implements PartRange<Input> {
  part: Part<Input>;
  last: Part<Input>;
  private adopted: boolean;

  constructor(sources: readonly unknown[]) {
    super();
    const { part, last } = link(sources, adopt);
    this.part = part;
    this.last = last;
    this.adopted = false;
  }

  /** Lets an outer chain link this one's list into its own. Only one can. */
  handOver(): PartRange<Input> | undefined {
    if (this.adopted || !this.isReady()) return undefined;
    this.adopted = true;
    return this;
  }

  protected get caller(): string {
    return "chain";
  }

  // Reading an array in place calls no code of the user's, so it needs none of the base's guards.
  override next(): IteratorResult<T, undefined> {
    const { part } = this;
    const { items, index } = part;
    let value: unknown;
    let done = false;
    if (index < items.length) {
      part.index = index + 1;
      value = items[index];
    } else {
      const step = super.next();
      if (step.done) done = true;
      else value = step.value;
    }
    // One object literal, so that the optimiser can avoid allocating it.
    return { value, done } as IteratorResult<T, undefined>;
  }

  protected pull(): T | typeof END {
    do {
      const { part } = this;
      if (part.source !== undefined) openPart(part);
      if (part.index < part.items.length) return part.items[part.index++] as T;
      const { iterator } = part;
      // Out of the part during the call, because an iterator that throws is not to be closed.
      part.iterator = undefined;
      const step = iterator && checkStep(iterator.next());
      if (step && !step.done) {
        const item = step.value as T;
        part.iterator = iterator;
        return item;
      }
    } while (nextPart(this));
    return END;
  }

  protected override jump(count: number): number {
    let skipped = 0;
    do {
      const { part } = this;
      if (part.source !== undefined) openPart(part);
      skipped += part.skipItems(count - skipped);
      const { iterator } = part;
      part.iterator = undefined;
      if (iterator && skipped < count) skipped += skip(iterator, count - skipped);
      part.iterator = iterator;
    } while (skipped < count && nextPart(this));
    return skipped;
  }

  protected measure(atLeast?: number): number | undefined {
    return measureParts(this, atLeast);
  }

  override toArray(): T[] {
    const items = this.isReady() ? concatParts(this) : undefined;
    if (!items) return super.toArray();
    this.return();
    return items as T[];
  }

  protected override foldFast(fold: Fold<T>): void {
    const { part } = this;
    if (part.iterator) return this.forwardFold(fold, part.iterator);
    const { visit } = fold;
    let { result, index } = fold;
    while (!fold.stopped && part.index < part.items.length) {
      result = visit(result, part.items[part.index++] as T, index++);
    }
    fold.result = result;
    fold.index = index;
  }

  protected override canForwardFold(input: object): boolean {
    const { part } = this;
    return part.iterator === input && part.index >= part.items.length;
  }

  protected release(): Closable[] {
    return releaseParts(this);
  }
}

export function openPart(part: Part<Input>): void {
  const { source } = part;
  part.source = undefined;
  if (isPlainArray(source)) part.items = source;
  else part.iterator = open("chain", source as Source<unknown>);
}

function adopt(source: unknown): PartRange<Input> | undefined {
  return source instanceof Chain ? source.handOver() : undefined;
}
