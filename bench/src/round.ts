import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { shareCore } from "./share-core.js";
import { median, type Sample } from "./statistics.js";
import type { Assignment, FirstRun } from "./worker.js";

const TURNS = 9;
/** A slow contender takes no more turns once it has been timed for this long. */
const ENOUGH_MS = 1200;

/**
 * Starts a process for each assignment, and then has them take short turns, one running at a time.
 * A shared machine changes speed within a second, and this way that falls on all of them alike.
 * A contender that this runtime cannot run has no sample.
 */
export async function runRound(
  executable: string,
  assignments: readonly Assignment[],
  onOneCore: boolean,
): Promise<(Sample | undefined)[]> {
  const workers: Worker[] = [];
  try {
    for (const assignment of assignments) {
      const worker = new Worker(executable, assignment);
      workers.push(worker);
      await worker.start();
      if (onOneCore) shareCore(worker.pid);
    }
    for (let turn = 0; turn < TURNS; turn++) {
      for (const worker of workers) await worker.takeTurn();
    }
    return workers.map((worker) => worker.sample());
  } finally {
    await Promise.all(workers.map((worker) => worker.stop()));
  }
}

class Worker {
  #firstRun: FirstRun | null = null;
  readonly #times: number[] = [];
  readonly #timed: boolean;
  readonly #child: ChildProcess;
  /** Fulfils with what the process wrote to stderr, once it has ended. */
  readonly #ended: Promise<string>;
  readonly #gone: Promise<unknown[]>;

  constructor(executable: string, assignment: Assignment) {
    this.#timed = assignment.timed;
    this.#child = fork(new URL("worker.js", import.meta.url), [JSON.stringify(assignment)], {
      execPath: executable,
      execArgv: ["--expose-gc"],
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    this.#ended = text(this.#child.stderr as Readable);
    this.#gone = once(this.#child, "disconnect");
  }

  get pid(): number {
    return this.#child.pid as number;
  }

  async start(): Promise<void> {
    this.#firstRun = (await this.#reply()) as FirstRun | null;
  }

  sample(): Sample | undefined {
    return this.#firstRun ? { ...this.#firstRun, ms: median(this.#times) } : undefined;
  }

  async #reply(): Promise<unknown> {
    const [message] = await Promise.race([once(this.#child, "message"), this.#gone]);
    if (message === undefined) throw new Error(`a contender failed:\n${await this.#ended}`);
    return message;
  }

  async takeTurn(): Promise<void> {
    const spent = this.#times.reduce((total, ms) => total + ms, 0);
    if (!this.#timed || !this.#firstRun || spent > ENOUGH_MS) return;
    this.#child.send("go");
    this.#times.push((await this.#reply()) as number);
  }

  /** With nothing left to listen to, the process ends by itself and cleans up. */
  stop(): Promise<unknown> {
    if (this.#child.connected) this.#child.disconnect();
    return this.#ended;
  }
}
