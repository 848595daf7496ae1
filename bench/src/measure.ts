import { type Case, type Mode, TINY_SIZE } from "./case.js";
import { contendersOf, type Listed, OURS } from "./catalog.js";
import { runRound } from "./round.js";
import type { Settings } from "./settings.js";
import type { Startup } from "./startup.js";
import { type Figure, type Sample, summarise } from "./statistics.js";
import { type Judgement, judge } from "./targets.js";
import type { Assignment } from "./worker.js";

/** A peer this many times slower than the fastest runs in the first round only. */
export const FAR_BEHIND = 3;

/** Every contender of one case, in one mode. */
export interface Comparison extends Judgement {
  readonly name: string;
  readonly mode: Mode;
  readonly size: number;
  readonly figures: Readonly<Record<string, Figure>>;
}

/** Ours at the usual size and at ten times it. */
export interface Growth {
  readonly name: string;
  readonly promised: "flat" | "linear";
  readonly size: number;
  readonly usual: Figure;
  readonly tenfold: Figure;
}

export interface Results {
  /** The title of the runtime. */
  readonly runtime: string;
  readonly rounds: number;
  readonly comparisons: readonly Comparison[];
  readonly growths: readonly Growth[];
  readonly startups: readonly Startup[];
}

export async function compare(listed: Listed, mode: Mode, settings: Settings): Promise<Comparison> {
  const { definition } = listed;
  const size = settings.smoke ? Math.min(definition.size, TINY_SIZE) : definition.size;
  const entrants = Object.keys(contendersOf(definition)).map((contender) => ({ contender, size }));
  const samples = await interleave(listed, mode, entrants, settings);

  const expected = samples[0]?.[0]?.answer;
  const figures: Record<string, Figure> = {};
  for (const [i, { contender }] of entrants.entries()) {
    const own = samples[i] ?? [];
    if (own.length === 0) continue;
    const wrong = own.find(({ answer }) => answer !== expected);
    if (wrong) {
      throw new Error(
        `${definition.name} (${mode}): ${contender} answers ${wrong.answer}, but ours ${expected}`,
      );
    }
    figures[contender] = summarise(own);
  }
  const judgement = judge(definition, figures, mode, settings.runtime.name);
  return { name: definition.name, mode, size, figures, ...judgement };
}

export async function grow(listed: Listed, settings: Settings): Promise<Growth | undefined> {
  const { name, size, growth } = listed.definition;
  if (growth === undefined) return undefined;
  const entrants = [size, 10 * size].map((items) => ({ contender: OURS, size: items }));
  const [usual = [], tenfold = []] = await interleave(listed, "fresh", entrants, settings);
  return { name, promised: growth, size, usual: summarise(usual), tenfold: summarise(tenfold) };
}

type Entrant = Pick<Assignment, "contender" | "size">;

/** Gives each entrant its samples, one from each round in which it ran. */
async function interleave(
  { module, definition }: Listed,
  mode: Mode,
  entrants: readonly Entrant[],
  { runtime, rounds, smoke, onProgress }: Settings,
): Promise<Sample[][]> {
  const { name } = definition;
  const records = entrants.map((entrant): Entrant & { samples: Sample[] } => ({
    ...entrant,
    samples: [],
  }));
  let running = records;
  for (let round = 1; round <= rounds; round++) {
    onProgress(`${name} (${mode}), round ${round} of ${rounds}`);
    const assignments = running.map(({ contender, size }) => ({
      module,
      name,
      mode,
      timed: !smoke,
      contender,
      size,
    }));
    const onOneCore = !smoke && !definition.startsProcesses;
    const samples = await runRound(runtime.executable, assignments, onOneCore);
    for (const [i, sample] of samples.entries()) {
      if (sample) running[i]?.samples.push(sample);
    }
    if (round > 1) continue;
    const times = running.flatMap(({ contender, samples }) =>
      samples.map(({ ms }) => [contender, ms] as const),
    );
    const kept = worthRepeating(definition, new Map(times));
    running = running.filter(({ contender }) => kept.includes(contender));
  }
  return records.map(({ samples }) => samples);
}

/** The contenders that a verdict may rest on, given their times in the first round. */
export function worthRepeating(
  { peers, differs = {} }: Pick<Case, "peers" | "differs">,
  times: ReadonlyMap<string, number>,
): string[] {
  const alike = [...times].filter(([name]) => name in peers && !(name in differs));
  const limit = FAR_BEHIND * Math.min(...alike.map(([, ms]) => ms));
  return [...times].filter(([name, ms]) => !(name in peers) || ms <= limit).map(([name]) => name);
}
