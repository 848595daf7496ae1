import { readFileSync } from "node:fs";
import { cpus, totalmem, type } from "node:os";
import { OURS } from "../catalog.js";
import { formatMemory, formatNumber, formatSpread, formatTime } from "../format.js";
import { type Comparison, FAR_BEHIND, type Growth, type Results } from "../measure.js";
import { STARTS_PER_ROUND } from "../startup.js";
import { MAX_SPREAD } from "../targets.js";
import { footprint } from "./footprint.js";
import type { CaseRuns } from "./group.js";
import { hotCases } from "./hot-cases.js";
import { table } from "./table.js";

/** The text of docs/benchmarks.md. */
export function writePage(cases: readonly CaseRuns[], reference: Results, beside: Results): string {
  const sections = [
    "# Benchmarks",
    `Figures are from ${reference.runtime}, and a range spans two runs. \`pnpm bench zip\` runs the cases with \`zip\` in their names on your machine, and \`pnpm bench --help\` says how this page is written.`,
    "## From install to first call",
    ...footprint(reference.startups),
    "## Hot loops",
    ...hotCases(cases, reference.runtime, beside.runtime),
    causes(),
    "## Method",
    method(reference, beside),
    "## Growth",
    "Ours at the usual size and at ten times it. Flat is a ratio near 1, and linear near 10.",
    table(
      ["Case", "Promised", "Size", "Time", "At 10×", "Ratio", "Memory", "At 10×"],
      reference.growths.map(growthRow),
    ),
    "## Every contender",
    "From the later of the two runs.",
    ...cases.flatMap(details),
  ];
  return `${sections.join("\n\n")}\n`;
}

/** What stands in the way of each miss and loss. It is prose, and so kept apart. */
function causes(): string {
  return readFileSync(new URL("../../causes.md", import.meta.url), "utf8").trim();
}

function method({ runtime, rounds }: Results, beside: Results): string {
  const machine = `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}`;
  return [
    `A run has ${rounds} rounds. There are two runs on ${runtime}, and at most one on ${beside.runtime}. In a round each contender gets a process of its own, with the built package. All are warmed up, and then take short turns at being timed by tinybench, so that a slow spell of the machine falls on all alike. All must give the same answer, or, where answers rightly differ, a valid one.`,
    "The contenders' main threads are kept on one core, where Linux's `taskset` is found, unless the job starts processes. Otherwise the same code can take twice as long in one process as in the next.",
    `A ratio is taken within each round, and a run's figure is the median. ± is half the range of the rounds. A ratio that spreads over ±${100 * MAX_SPREAD}% is marked _too noisy_, and one that meets its target in only one run, _runs disagree_. Neither gets a verdict.`,
    `A peer that takes over ${FAR_BEHIND} times as long as the fastest runs in one round only. Its figure is marked "(once)".`,
    `For import and first call, a run's figure is the median of ${rounds * STARTS_PER_ROUND} new processes, with the contenders taking turns.`,
    "The warm-up includes many short calls, so that V8 compiles each job as a whole function. Without them it does so in some processes and not in others, and the figures fall into two groups.",
    "In a mixed run the other kinds come from another call site, so a loop written by hand is as fast as in a fresh one.",
    "**Memory** is how far the first run raised the resident size at its peak. It includes the compiler's work and uncollected garbage, so a difference of a few tens of MiB means little.",
    `The machine has ${machine}. It is shared, and each core changes speed by half within a second, so compare ratios and not times.`,
    `Peers: ${peerVersions().join(", ")}.`,
  ]
    .map((item) => `- ${item}`)
    .join("\n");
}

function peerVersions(): string[] {
  const read = (path: string): { version: string; devDependencies: object } =>
    JSON.parse(readFileSync(new URL(`../../${path}`, import.meta.url), "utf8"));
  const tools = /^(@.*|empty-package|esbuild|fast-check|numdiff|tinybench|vitest)$/;
  return Object.keys(read("package.json").devDependencies)
    .filter((name) => !tools.test(name))
    .map((name) => `${name} ${read(`node_modules/${name}/package.json`).version}`);
}

function growthRow({ name, promised, size, usual, tenfold }: Growth): string[] {
  return [
    name,
    promised,
    size.toLocaleString("en-US"),
    formatTime(usual.medianMs),
    formatTime(tenfold.medianMs),
    formatNumber(tenfold.medianMs / usual.medianMs),
    formatMemory(usual.peakBytes),
    formatMemory(tenfold.peakBytes),
  ];
}

function details(runs: CaseRuns): string[] {
  const [fresh, mixed] = [runs.fresh.at(-1), runs.mixed.at(-1)];
  if (!fresh || !mixed) return [];
  const cells = ({ figures }: Comparison, contender: string): string[] => {
    const [figure, ours] = [figures[contender], figures[OURS]];
    if (!figure || !ours) return ["", ""];
    return [
      `${formatTime(figure.medianMs)} ${formatSpread(figure)}`,
      `${formatNumber(figure.medianMs / ours.medianMs)}×`,
    ];
  };
  const rows = Object.entries(fresh.figures).map(([contender, { peakBytes }]) => [
    contender,
    ...cells(fresh, contender),
    ...cells(mixed, contender),
    formatMemory(peakBytes),
  ]);
  const header = [
    `Size ${fresh.size.toLocaleString("en-US")}`,
    "Fresh",
    "Over ours",
    "Mixed",
    "Over ours",
    "Memory",
  ];
  return [`### ${runs.name}`, table(header, rows)];
}
