// Builds the umbrella package, in which `sundries/zip-strict` is `@sundries/zip-strict`. npm runs
// this for a git dependency, with no workspace links and only the root's devDependencies.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { bundle } from "./bundle.js";
import { node, TSC } from "./tools.js";
import { filesIn, listPackages, publicEntries, ROOT } from "./workspace.js";

const dist = join(ROOT, "dist");
const packages = listPackages();
const compiled = new Map(
  packages.flatMap(({ id, entries }) =>
    entries.map(({ specifier, stem }) => [specifier, join(dist, id, "src", `${stem}.js`)] as const),
  ),
);

function linkFrom(file: string, specifier: string): string {
  const target = compiled.get(specifier);
  if (target === undefined)
    throw new Error(`${file} imports ${specifier}, which no package exports`);
  return JSON.stringify(relative(dirname(file), target).replaceAll("\\", "/"));
}

rmSync(dist, { recursive: true, force: true });
node([TSC, "-p", "tsconfig.umbrella.json"], ROOT);
for (const found of packages) await bundle(found, join(dist, found.id, "src"));

for (const file of [...filesIn(dist, ".js"), ...filesIn(dist, ".d.ts")]) {
  const code = readFileSync(file, "utf8").replace(
    /^((?:import|export)\b.*)"(@sundries\/[^"]+)";$/gm,
    (_, statement: string, specifier: string) => `${statement}${linkFrom(file, specifier)};`,
  );
  writeFileSync(file, code);
}

for (const { specifier } of packages.flatMap(publicEntries)) {
  const stem = join(dist, "entries", specifier.replace("@sundries/", ""));
  mkdirSync(dirname(stem), { recursive: true });
  for (const file of [`${stem}.js`, `${stem}.d.ts`]) {
    writeFileSync(file, `export * from ${linkFrom(file, specifier)};\n`);
  }
}
