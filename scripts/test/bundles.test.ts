import { readFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { transformSync } from "esbuild";
import { expect, it } from "vitest";
import { escapeLiterals } from "../src/build/escape-literals.js";
import { filesIn, listPackages, ROOT } from "../src/workspace.js";

const files = listPackages()
  .flatMap(({ folder }) => filesIn(join(folder, "dist"), ".js"))
  .filter((file) => basename(dirname(file)) === "dist");

it.each(files.map((file) => relative(ROOT, file)))("a bundler can drop all of %s", (file) => {
  const unused = readFileSync(join(ROOT, file), "utf8").replace(/^export \{.*/m, "");
  const { code } = transformSync(unused, { format: "esm", treeShaking: true, minify: true });
  expect(code.replace(/import[^;]*;/g, "").trim()).toBe("");
});

// The build escapes strings and patterns, but a comment has to be reworded.
it.each(files.map((file) => relative(ROOT, file)))("%s is ASCII, which loads fastest", (file) => {
  const lines = readFileSync(join(ROOT, file), "utf8").split("\n");
  expect(lines.filter((line) => /\P{ASCII}/u.test(line))).toEqual([]);
});

it.each([
  ['"é😀"', String.raw`"\u00e9\ud83d\ude00"`],
  [String.raw`/[\é\\é]/`, String.raw`/[\u00e9\\\u00e9]/`],
  ['`é${"ü"}é`', '`\\u00e9${"\\u00fc"}\\u00e9`'],
  ['String.raw`é${"ü"}`', 'String.raw`é${"\\u00fc"}`'],
  ['/* é */ "é"', String.raw`/* é */ "\u00e9"`],
])("escapes the literals in %s", (code, escaped) => {
  expect(escapeLiterals(code)).toBe(escaped);
});

it.each(["seq-view", "iter-advance", "zip-strict"])("%s's sync code loads no async code", (id) => {
  const syncFiles = files.filter(
    (file) => file.startsWith(join(ROOT, "packages", id)) && basename(file) !== "async.js",
  );
  const imported = syncFiles.flatMap(
    (file) => readFileSync(file, "utf8").match(/(?<= from ")@sundries[^"]+/g) ?? [],
  );
  expect(new Set(imported)).toEqual(new Set(["@sundries/protocol/internal-sync"]));
});
