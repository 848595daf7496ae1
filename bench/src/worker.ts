// One contender on one case, in a process of its own. It reports its answer, or `null` if it cannot
// run here, and then times the job briefly whenever it is told that its turn has come.
import { createHash } from "node:crypto";
import { inspect } from "node:util";
import { type Case, type Job, type Mode, TINY_SIZE } from "./case.js";
import { contendersOf, importCases, OURS } from "./catalog.js";
import { watchMemory } from "./memory.js";
import { warmUp } from "./timer.js";

export interface Assignment {
  readonly module: string;
  readonly name: string;
  readonly contender: string;
  readonly mode: Mode;
  readonly size: number;
  /** `false` runs the job once, for its answer alone. */
  readonly timed: boolean;
}

export interface FirstRun {
  /** The answer, abbreviated, with a digest of the whole. */
  readonly answer: string;
  /** How far it raised the resident memory, at its peak. */
  readonly peakBytes: number;
}

const SHORT_CALLS_MS = 100;
const MIXING_ROUNDS = 10;
const MIXING_MS = 300;

async function serve({ module, name, contender, mode, size, timed }: Assignment): Promise<void> {
  if (mode === "mixed") {
    // The query makes a second copy of the case's code, with type feedback of its own.
    const elsewhere = await load(`${module}?mixed`, name, contender);
    if (!elsewhere.job) return void process.send?.(null);
    const job = contender === OURS ? elsewhere.job : tolerant(elsewhere.job);
    await mix(job, elsewhere.definition.kinds(), timed ? MIXING_ROUNDS : 1);
  }
  const { definition, job } = await load(module, name, contender);
  if (!job) return void process.send?.(null);
  const input = definition.input(size);

  const peak = watchMemory();
  const started = performance.now();
  const first = job(input);
  const answer: unknown = await first;
  const firstMs = performance.now() - started;
  const peakBytes = peak();

  const verified = definition.verify ? await definition.verify(answer, input, contender) : answer;
  const digested = digest(verified);
  if (timed) {
    // Digesting a long answer leaves hundreds of megabytes, which must not be collected while timing.
    globalThis.gc?.();
    if (size > TINY_SIZE) await callOften(job, definition.input(TINY_SIZE));
    const isAsync = first instanceof Promise;
    const timeOneTurn = await warmUp(() => job(input), isAsync, firstMs, definition.callsPerSample);
    process.on("message", () => void timeOneTurn().then((ms) => process.send?.(ms)));
  }
  process.send?.({ answer: digested, peakBytes } satisfies FirstRun);
}

async function load(
  module: string,
  name: string,
  contender: string,
): Promise<{ definition: Case; job: Job<unknown> | undefined }> {
  const definition = (await importCases(module)).find((found) => found.name === name);
  const prepare = definition && contendersOf(definition)[contender];
  if (!prepare) throw new Error(`no contender "${contender}" in a case "${name}"`);
  return { definition, job: await prepare() };
}

/** A peer may refuse some kinds of input, such as strings. */
function tolerant(job: Job<unknown>): Job<unknown> {
  return (input) => new Promise((resolve) => resolve(job(input))).catch(() => {});
}

async function mix(job: Job<unknown>, kinds: readonly unknown[], rounds: number): Promise<void> {
  const deadline = performance.now() + MIXING_MS;
  for (let round = 0; round < rounds && performance.now() < deadline; round++) {
    for (const kind of kinds) await job(kind);
  }
}

/**
 * A function with one long loop may stay in the code that V8 compiled for that loop alone, which
 * boxes every running total and can take twice as long. Whether it is depends on a race with the compiler, and
 * not on the library that it calls. Many short calls get it compiled whole in every process.
 */
async function callOften(job: Job<unknown>, tinyInput: unknown): Promise<void> {
  const deadline = performance.now() + SHORT_CALLS_MS;
  while (performance.now() < deadline) await job(tinyInput);
}

function digest(answer: unknown): string {
  const whole = { depth: null, maxArrayLength: null, maxStringLength: null, breakLength: Infinity };
  const text = inspect(answer, whole);
  if (text.length <= 80) return text;
  return `${text.slice(0, 60)}… ${createHash("sha256").update(text).digest("hex").slice(0, 16)}`;
}

await serve(JSON.parse(process.argv[2] ?? "") as Assignment);
