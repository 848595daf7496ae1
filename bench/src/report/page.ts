import { readFileSync } from "node:fs";
import { cpus, totalmem, type } from "node:os";
import { OURS } from "../catalog.js";
import { bundleSize, importTimes } from "../footprint.js";
import {
  formatMemory,
  formatNumber,
  formatSpeedup,
  formatSpread,
  formatTarget,
  formatTime,
} from "../format.js";
import { HEADLINES } from "../headlines.js";
import { type Comparison, FAR_BEHIND, type Growth, type Results } from "../measure.js";
import { findRuntime, REFERENCE } from "../runtimes.js";
import { FASTEST_PEER, type Verdict } from "../targets.js";
import { type CaseRuns, groupByCase } from "./group.js";

/** The text of docs/benchmarks.md. It measures sizes and import times itself. */
export function writePage(reference: Results, beside: readonly Results[]): string {
  const { runtime, comparisons, growths } = reference;
  const cases = groupByCase(comparisons);
  const targets = comparisons.flatMap(({ verdicts }) => verdicts.filter(({ target }) => target));
  const sections = [
    "# Benchmarks",
    "`pnpm bench --report` writes this page. `pnpm bench zip` runs the cases with `zip` in their names, and `pnpm bench --help` has the options.",
    "Each case is measured twice. **Fresh** is a program that gives a library one kind of input. In a **mixed** one the library has first handled ten or so others, such as arrays of integers, doubles and objects, typed arrays, strings, sets and generators. That is closer to a real program, and often slower. The cases named `across` use several packages together.",
    "![How many times faster than the fastest peer each case runs](benchmarks.svg)",
    "## Results",
    `On ${runtime}, ${targets.filter(({ met }) => met).length} of ${targets.length} targets are met, counting fresh and mixed apart. The fastest peer is the fastest that ran; where its job differs from ours, the row says how.`,
    table(["Case", "Ours against", "Fresh", "Mixed"], cases.flatMap(verdictRows)),
    causes(),
    "## On other runtimes",
    ...onOtherRuntimes(reference, beside),
    "## Method",
    method(reference, beside),
    "## Growth",
    "Ours at the usual size and at ten times it. Flat is a ratio near 1, and linear near 10.",
    table(
      ["Case", "Promised", "Size", "Time", "At 10×", "Ratio", "Memory", "At 10×"],
      growths.map(growthRow),
    ),
    "## Size and import time",
    "Each import is bundled alone with esbuild, minified and gzipped. Import time is for the whole package as it is installed, the median of 15 new processes. `pnpm sizes` fails when ours passes its budget.",
    table(["Import", "From", "Minified", "Gzipped", "Budget", "Import time"], sizeRows()),
    "## Every figure",
    ...cases.flatMap(details),
  ];
  return `${sections.join("\n\n")}\n`;
}

function onOtherRuntimes(reference: Results, beside: readonly Results[]): string[] {
  if (beside.length === 0) {
    return [
      "Not measured. `pnpm bench --report --runtime node24 --mode mixed --rounds 3` adds a column here, and so does `--runtime bun`.",
    ];
  }
  const runtimes = [reference, ...beside];
  const rows = groupByCase(reference.comparisons).map(({ name }) => [
    name,
    ...runtimes.map((each) => headline(each, name)),
  ]);
  return [
    "Ours against the fastest peer on each runtime, mixed.",
    table(["Case", ...runtimes.map((each) => each.runtime)], rows),
  ];
}

/** What stands in the way of each miss and loss. It is prose, and so kept apart. */
function causes(): string {
  return readFileSync(new URL("../../causes.md", import.meta.url), "utf8").trim();
}

function method({ runtime, rounds }: Results, beside: readonly Results[]): string {
  const machine = `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}`;
  const elsewhere = beside.map((each) => `, and ${each.rounds} on ${each.runtime}`).join("");
  return [
    `Each contender runs the built package in ${rounds} processes of its own on ${runtime}${elsewhere}. One process for each contender is warmed up, and then they take short turns at being timed by tinybench, so that a slow spell of the machine falls on all alike. A figure is the median over the processes, and ± is half their range. All must give the same answer, or, where answers rightly differ, a valid one.`,
    `A peer that takes over ${FAR_BEHIND} times as long as the fastest runs in one process only, unless a target names it. Its figure is marked "(once)".`,
    "The warm-up includes many short calls, so that V8 compiles each job as a whole function. Without them it does so in some processes and not in others, and the figures fall into two groups.",
    "In a mixed run the other kinds come from another call site, so a loop written by hand is as fast as in a fresh one.",
    "**Memory** is how far the first run raised the resident size at its peak. It includes the compiler's work and uncollected garbage, so a difference of a few tens of MiB means little.",
    `The machine has ${machine}. It is shared, and each core changes speed by half within a second. So a ratio can move by a third from one run to the next, and to the other side of its target.`,
    `Peers: ${peerVersions().join(", ")}.`,
  ]
    .map((item) => `- ${item}`)
    .join("\n");
}

function peerVersions(): string[] {
  const read = (path: string): { version: string; devDependencies: object } =>
    JSON.parse(readFileSync(new URL(`../../${path}`, import.meta.url), "utf8"));
  const tools = /^(@.*|esbuild|fast-check|numdiff|tinybench|vitest)$/;
  return Object.keys(read("package.json").devDependencies)
    .filter((name) => !tools.test(name))
    .map((name) => `${name} ${read(`node_modules/${name}/package.json`).version}`);
}

function verdictRows({ name, fresh, mixed }: CaseRuns): string[][] {
  const rivals = new Set([...fresh.verdicts, ...mixed.verdicts].map(({ against }) => against));
  const cell = ({ verdicts }: Comparison, against: string): string =>
    verdicts
      .filter((verdict) => verdict.against === against)
      .map(describeVerdict)
      .join("; ");
  return [...rivals].map((against, i) => [
    i === 0 ? name : "",
    against,
    cell(fresh, against),
    cell(mixed, against),
  ]);
}

function headline({ comparisons }: Results, name: string): string {
  const verdict = comparisons
    .find((row) => row.name === name && row.mode === "mixed")
    ?.verdicts.find(({ isFastestPeer }) => isFastestPeer);
  return verdict ? describeResult({ ...verdict, against: FASTEST_PEER }) : "no peer";
}

function describeResult({ against, rival, differs, speedup }: Verdict): string {
  if (differs) return `${formatSpeedup(speedup)} (${rival}, which ${differs})`;
  return formatSpeedup(speedup) + (rival === against ? "" : ` (${rival})`);
}

function describeVerdict(verdict: Verdict): string {
  const { target, met } = verdict;
  const result = describeResult(verdict);
  if (!target) return result;
  return met
    ? `${result}; ${formatTarget(target)} met`
    : `${result}; **${formatTarget(target)} missed**`;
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

function sizeRows(): string[][] {
  const bytes = (count: number): string => `${Math.round(count).toLocaleString("en-US")} B`;
  const { executable } = findRuntime(REFERENCE);
  return HEADLINES.flatMap(({ ours, peers, budget }) => {
    const imports = [ours, ...peers];
    const times = importTimes(executable, imports);
    return imports.map((each, i) => {
      const { minified, gzipped } = bundleSize(each);
      const [label, limit] = each === ours ? [`\`${ours.binding}\``, bytes(budget)] : ["", ""];
      return [
        label,
        each.from,
        bytes(minified),
        bytes(gzipped),
        limit,
        formatTime(times[i] ?? NaN),
      ];
    });
  });
}

function details({ name, fresh, mixed }: CaseRuns): string[] {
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
  return [`### ${name}`, table(header, rows)];
}

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}
