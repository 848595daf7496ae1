// Bundles the package in whose folder it is run.
import { bundle } from "./bundle.js";
import { readPackage } from "./workspace.js";

await bundle(readPackage(process.cwd()), "dist");
