import { checkInteger } from "@sundries/protocol/internal-sync";
import type { Reader, StridedReader } from "../storage/reader.js";
import { hide } from "../values/contents.js";
import { type Branch, cut, join, type Leaf, leaf, type Tree } from "./rope-tree.js";

/**
 * What `concat` reads: readers end to end, in a balanced tree. A part that is itself a rope, whole
 * or sliced, is merged into the tree, so repeated edits do not nest.
 */
export class Rope<T> implements Reader<T> {
  readonly root: Tree<T>;
  readonly length: number;
  /** Not enumerable, so a deep copy of the rope lacks it. */
  readonly finder?: Finder<T>;

  constructor(parts: readonly StridedReader<T>[]) {
    this.root = parts.map(toTree).reduce(join);
    this.length = this.root.length;
    checkInteger("concat", "the length", this.length);
    hide(this, "finder", createFinder());
  }

  read(index: number): T {
    const found = find(this, index);
    return found.reader.read(found.index);
  }

  probe(index: number): void {
    const found = find(this, index);
    found.reader.probe(found.index);
  }
}

function find<T>(rope: Rope<T>, index: number): Location<T> {
  const finder = rope.finder ?? createFinder();
  return finder(rope.root, index);
}

function toTree<T>(part: StridedReader<T>): Tree<T> {
  const { storage, start, step, length } = part;
  return storage instanceof Rope && length > 0
    ? cut<T>(storage.root, start, step, length)
    : leaf(part, 0, 1, length);
}

/** The part that has an item of the rope, and the item's index in that part. */
interface Location<T> {
  readonly reader: Reader<T>;
  readonly index: number;
}

type Finder<T> = (root: Tree<T>, index: number) => Location<T>;

/**
 * Finds items, and caches the last leaf, so that iterating seldom descends the tree. The cache is in
 * a closure because a reactive proxy would see a write to a property as a change, and loop.
 */
function createFinder<T>(): Finder<T> {
  let lastRoot: Tree<T> | undefined;
  let tree: Tree<T>;
  // Item `anchor` of the rope is item `offset` of the leaf, and the next is `stride` further on.
  let anchor = 0;
  let offset = 0;
  let stride = 0;
  return (root, index) => {
    let found = offset + (index - anchor) * stride;
    // Behind a proxy the root is another object, and the leaf must be found again through that.
    const isCached = root === lastRoot && found >= 0 && found < tree.length;
    if (!isCached) {
      lastRoot = root;
      tree = root;
      anchor = index;
      found = index;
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
