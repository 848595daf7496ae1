import { join } from "node:path";
import { build } from "rolldown";
import { NODE_ONLY, type Package } from "./workspace.js";

/**
 * Writes a package's JavaScript to `dir`: a file for each entry, and one for what they share.
 * Node takes about a millisecond to load a file, and V8 checks every call that crosses files.
 * Unlike esbuild, rolldown leaves a `const` as it is, so that V8 can still fold it.
 */
export async function bundle({ id, folder, entries }: Package, dir: string): Promise<void> {
  const helpers = join(folder, "../protocol/src/internal.ts");
  await build({
    cwd: folder,
    input: Object.fromEntries(entries.map(({ stem }) => [stem, `./src/${stem}.ts`])),
    platform: "neutral",
    // subprocess-run takes in the few helpers that it uses, so that importing it reads one file.
    external: id === NODE_ONLY ? /^node:/ : /^@sundries\//,
    resolve: { alias: { "@sundries/protocol/internal": helpers } },
    plugins: [{ name: "pure-classes", renderChunk: markClassesPure }],
    output: {
      dir,
      chunkFileNames: "common.js",
      codeSplitting: { groups: [{ name: "common", minShareCount: 2 }] },
      minify: false,
      minifyInternalExports: false,
      // The declarations carry the documentation.
      comments: { jsdoc: false },
    },
  });
}

/**
 * A user's bundler would keep every class that has a computed key or a static block, used or not,
 * in case that has an effect outside the class. Ours have none.
 */
function markClassesPure(code: string): string {
  return code.replace(
    /^var ([\w$]+) = class(?: \1)?( .*\{\n(?:\t.*\n|\n)*\});$/gm,
    (whole, name: string, body: string) =>
      /^\t(?:\*?\[(?!Symbol\.\w+\])|static \{)/m.test(body)
        ? `var ${name} = /* @__PURE__ */ (() => class ${name}${body})();`
        : whole,
  );
}
