import { existsSync } from "node:fs";
import { join } from "node:path";
import { inlinePrograms } from "./scripts/src/build/inline-programs.js";

const here = import.meta.dirname;

// Tests import the packages by their public names. These aliases point those names at the sources.
const sources = [
  { find: /^@sundries\/([\w-]+)$/, replacement: join(here, "packages/$1/src/index.ts") },
  { find: /^@sundries\/([\w-]+)\/([\w/-]+)$/, replacement: join(here, "packages/$1/src/$2.ts") },
];

/**
 * Shared by every workspace: vitest finds it from the folder that it is started in.
 * It tests the sources, or with `--mode=built`, what users install.
 */
export default ({ mode }: { mode: string }) => {
  const testsSources = mode !== "built";
  const isPackage = existsSync("api.txt");
  return {
    root: process.cwd(),
    plugins: [inlinePrograms()],
    resolve: { alias: testsSources ? sources : [] },
    test: {
      include: ["test/**/*.test.ts"],
      setupFiles: [join(here, "vitest.setup.ts")],
      globalSetup: testsSources && isPackage ? [join(here, "scripts/src/build/refresh.ts")] : [],
      server: { deps: { external: [/\/packages\/[\w-]+\/dist\//] } },
      execArgv: ["--expose-gc"],
      testTimeout: 60_000,
      typecheck: { include: ["test/**/*.test-d.ts"], tsconfig: "test/tsconfig.json" },
      coverage: { include: ["src/**"], reporter: [["text", { skipFull: true }]] },
    },
  };
};
