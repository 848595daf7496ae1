import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A command that prints `content`, and costs little itself. */
export function commandThatPrints(
  content: string | Uint8Array,
): readonly [file: string, path: string] {
  const folder = mkdtempSync(join(tmpdir(), "sundries-bench-"));
  // Not chained: on Bun this returns nothing.
  process.setMaxListeners(0);
  process.on("exit", () => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "output"), content);
  return ["cat", join(folder, "output")];
}
