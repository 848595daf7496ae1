// Builds the package in whose folder it is run.
import { rmSync } from "node:fs";
import { bundle } from "./bundle.js";
import { node, TSC } from "./tools.js";
import { readPackage } from "./workspace.js";

// The output of a deleted source would stay behind, and be published.
rmSync("dist", { recursive: true, force: true });
node([TSC, "--emitDeclarationOnly"], process.cwd());
await bundle(readPackage(process.cwd()), "dist");
