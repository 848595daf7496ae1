import { readdirSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";

export const ROOT = resolve(import.meta.dirname, "../..");

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly description?: string;
  readonly keywords?: readonly string[];
  readonly exports: Readonly<Record<string, unknown>>;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
  readonly optionalDependencies?: Readonly<Record<string, string>>;
}

/** One module that users can import. */
export interface Entry {
  /** Such as `@sundries/zip-strict/async`. */
  readonly specifier: string;
  /** The name of its file in `src` and `dist`, without an extension. */
  readonly stem: string;
}

export interface Package {
  /** The name without its scope, which is also the name of its folder. */
  readonly id: string;
  readonly folder: string;
  readonly manifest: Manifest;
  readonly entries: readonly Entry[];
}

/** The only package that may need Node. */
export const NODE_ONLY = "subprocess-run";

export function listPackages(root: string = ROOT): Package[] {
  return readdirSync(join(root, "packages"), { withFileTypes: true })
    .filter((child) => child.isDirectory())
    .map(({ name }) => readPackage(join(root, "packages", name)));
}

export function readPackage(folder: string): Package {
  const manifest = readManifest(folder);
  const entries = Object.keys(manifest.exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => ({
      specifier: manifest.name + subpath.slice(1),
      stem: subpath.slice(2) || "index",
    }));
  return { id: basename(folder), folder, manifest, entries };
}

export function publicEntries({ entries }: Package): Entry[] {
  return entries.filter(({ stem }) => !stem.startsWith("internal"));
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
}

export function readScenario(name: string): string {
  return readFileSync(join(ROOT, "scripts/scenarios", `${name}.ts`), "utf8");
}

/** The paths of the files below `folder` whose names end in `suffix`. */
export function filesIn(folder: string, suffix: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(suffix))
    .sort()
    .map((path) => join(folder, path));
}
