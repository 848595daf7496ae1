import { checkInteger } from "@sundries/protocol/internal";
import type { Reader, StridedReader } from "../storage/reader.js";
import { hide } from "../values/contents.js";
import { type Branch, cut, join, type Leaf, leaf, type Tree } from "./rope-tree.js";

/** Readers end to end. A rope among them, whole or sliced, gives its parts and is not nested. */
export class Rope<T> implements Reader<T> {
  declare readonly root: Tree<T>;
  declare readonly length: number;
  declare readonly finger?: Finger<T>;

  constructor(parts: readonly StridedReader<T>[]) {
    this.root = parts.map(toTree).reduce(join);
    this.length = this.root.length;
    checkInteger("concat", "the length", this.length);
    hide(this, "finger", finger());
  }

  read(index: number): T {
    const place = find(this, index);
    return place.reader.read(place.index);
  }

  probe(index: number): void {
    const place = find(this, index);
    place.reader.probe(place.index);
  }
}

function find<T>(rope: Rope<T>, index: number): Place<T> {
  // A deep copy has no finger.
  return (rope.finger ?? finger())(rope.root, index);
}

function toTree<T>(part: StridedReader<T>): Tree<T> {
  const { storage, start, step, length } = part;
  return storage instanceof Rope && length > 0
    ? cut<T>(storage.root, start, step, length)
    : leaf(part, 0, 1, length);
}

interface Place<T> {
  readonly reader: Reader<T>;
  readonly index: number;
}

type Finger<T> = (root: Tree<T>, index: number) => Place<T>;

/**
 * Finds items, and stays on the last leaf, so that iterating seldom descends. Its state is in a
 * closure because a store would take a change of a property for news, and read again without end.
 */
function finger<T>(): Finger<T> {
  let top: Tree<T> | undefined;
  let tree: Tree<T>;
  // Item `anchor` of the rope is item `offset` of the leaf, and the next is `stride` further on.
  let anchor = 0;
  let offset = 0;
  let stride = 0;
  return (root, index) => {
    let found = offset + (index - anchor) * stride;
    // Seen through a proxy, the root is another object, and its leaves must be found through it.
    if (!(root === top && found >= 0 && found < tree.length)) {
      top = tree = root;
      anchor = found = index;
      stride = 1;
      while (tree.height > 0) {
        const { left, right, start, step } = tree as Branch<T>;
        found = start + found * step;
        stride *= step;
        if (found < left.length) tree = left;
        else {
          found -= left.length;
          tree = right;
        }
      }
      offset = found;
    }
    return { reader: (tree as Leaf<T>).reader, index: tree.start + found * tree.step };
  };
}
