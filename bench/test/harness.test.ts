import { spawn, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { compare, worthRepeating } from "../dist/measure.js";
import { findRuntime } from "../dist/runtimes.js";
import { shareCore } from "../dist/share-core.js";
import { median } from "../dist/statistics.js";
import { cases } from "./fixtures/cases.js";

const module = new URL("fixtures/cases.js", import.meta.url).href;
const measure = (name, mode, smoke) =>
  compare({ module, definition: cases.find((each) => each.name === name) }, mode, {
    runtime: findRuntime("installed"),
    rounds: 1,
    smoke,
    onProgress() {},
  });

describe("a comparison", () => {
  it("times every contender, sync or async, after the other kinds if mixed", async () => {
    const { figures, verdict } = await measure("agreed", "mixed", false);
    expect(Object.keys(figures)).toEqual(["ours", "peer", "by hand"]);
    expect(Object.values(figures).every(({ medianMs }) => medianMs > 0)).toBe(true);
    expect(verdict?.rival).toBe("peer");
  });

  it.each(["fresh", "mixed"])("leaves out a peer that the runtime lacks, %s", async (mode) => {
    const { figures, verdict } = await measure("lacking", mode, true);
    expect(Object.keys(figures)).toEqual(["ours"]);
    expect(verdict).toBeUndefined();
  });

  it("fails when answers differ, however far in", async () => {
    await expect(measure("disputed", "fresh", true)).rejects.toThrow(
      "disputed (fresh): peer answers",
    );
  });

  it("fails when ours cannot handle one of the other kinds", async () => {
    await expect(measure("fussy", "fresh", true)).resolves.toMatchObject({ size: 200 });
    await expect(measure("fussy", "mixed", true)).rejects.toThrow("toFixed");
  });
});

const hasTaskset = process.platform === "linux" && !spawnSync("taskset", ["--version"]).error;

it.runIf(hasTaskset)("keeps two processes on the same single core", () => {
  const children = [spawn("cat"), spawn("cat")];
  const cores = children.map(({ pid, stdin }) => {
    shareCore(pid);
    const status = readFileSync(`/proc/${pid}/status`, "utf8");
    stdin.end();
    return /Cpus_allowed_list:\s*(.*)/.exec(status)?.[1];
  });
  expect(cores[0]).toMatch(/^\d+$/);
  expect(cores[1]).toBe(cores[0]);
});

it("takes the median", () => {
  expect(median([9, 1, 20])).toBe(9);
  expect(median([4, 1, 2, 30])).toBe(3);
});

it("repeats every contender but the peers that are far behind", () => {
  const times = { ours: 99, other: 1, fast: 10, near: 30, far: 31, "by hand": 99 };
  const definition = {
    peers: { other: 0, fast: 0, near: 0, far: 0 },
    differs: { other: "copies" },
  };
  const repeated = worthRepeating(definition, new Map(Object.entries(times)));
  expect(repeated).toEqual(["ours", "other", "fast", "near", "by hand"]);
});

it("runs the cases that a filter names, and prints JSON", () => {
  const bench = (...args) =>
    spawnSync(
      process.execPath,
      [join(import.meta.dirname, "../dist/main.js"), "--runtime", "installed", ...args],
      {
        encoding: "utf8",
      },
    );
  const { stdout } = bench("chain 8 items", "--mode", "fresh", "--rounds", "1", "--json");
  expect(JSON.parse(stdout).comparisons).toMatchObject([
    { name: "iter-advance/chain 8 items, 20,000 times", mode: "fresh" },
  ]);
  expect(bench("no such case")).toMatchObject({
    status: 1,
    stderr: "bench: no case is named like no such case\n",
  });
});
