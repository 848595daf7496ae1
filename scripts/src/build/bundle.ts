import { join } from "node:path";
import { build, type CodeSplittingGroup } from "rolldown";
import type { Package } from "../workspace.js";
import { escapeLiterals } from "./escape-literals.js";
import { inlinePrograms } from "./inline-programs.js";
import { keepComments } from "./keep-comments.js";
import { markClassesPure } from "./pure-classes.js";

/** The folder to which each module format is written. */
export type Destinations = Readonly<Record<"esm" | "cjs", string>>;

/**
 * These build on each other's iterators, so they share one protocol at run time. Every other package
 * takes a copy of the few helpers that it uses, and has no more files to load.
 */
const ITERATOR_PACKAGES = ["iter-advance", "seq-view", "zip-strict"];

const SHARED_CODE: CodeSplittingGroup[] = [{ name: "common", minShareCount: 2 }];
/** protocol's internal entries hold what its entries share, so other packages load only those. */
const ALL_IN_INTERNALS: CodeSplittingGroup[] = [
  { name: "internal-sync", test: /internal-sync\.ts$/ },
  { name: "internal", test: /internal\.ts$/ },
];

/**
 * Writes a package's JavaScript in both formats: a file for each entry, and one for what they share.
 * Node takes about a millisecond to load a file, and V8 checks every call that crosses files.
 * Unlike esbuild, rolldown leaves a `const` as it is, so that V8 can still fold it.
 */
export async function bundle({ id, folder, entries }: Package, to: Destinations): Promise<void> {
  const helpers = join(folder, "../protocol/src/internal.ts");
  for (const format of ["esm", "cjs"] as const) {
    await build({
      cwd: folder,
      input: Object.fromEntries(entries.map(({ stem }) => [stem, `./src/${stem}.ts`])),
      platform: "neutral",
      external: ITERATOR_PACKAGES.includes(id) ? /^@sundries\// : /^node:/,
      resolve: { alias: { "@sundries/protocol/internal": helpers } },
      preserveEntrySignatures: id === "protocol" ? "allow-extension" : "exports-only",
      plugins: [
        inlinePrograms(),
        // Node loads the ES modules for `require` too, so those are what a stack trace leads to.
        format === "esm" && keepComments(),
        { name: "escape-literals", renderChunk: escapeLiterals },
        { name: "pure-classes", renderChunk: markClassesPure },
      ],
      output: {
        format,
        dir: to[format],
        strict: format === "cjs",
        esModule: true,
        chunkFileNames: "common.js",
        codeSplitting: { groups: id === "protocol" ? ALL_IN_INTERNALS : SHARED_CODE },
        minify: false,
        minifyInternalExports: false,
        comments: { jsdoc: format === "esm" },
      },
    });
  }
}
