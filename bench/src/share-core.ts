import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

/**
 * Keeps a process's main thread on the same core as every other that is passed here. Its compiler and
 * collector threads stay free. On a virtual machine one core can be half as fast as another for
 * seconds, and a process tends to stay where it started.
 *
 * It does nothing without Linux's `taskset`.
 */
export function shareCore(pid: number): void {
  if (process.platform !== "linux") return;
  const status = readFileSync("/proc/self/status", "utf8");
  const firstCore = /^Cpus_allowed_list:\s*(\d+)/m.exec(status)?.[1];
  if (firstCore !== undefined) spawnSync("taskset", ["-cp", firstCore, String(pid)]);
}
