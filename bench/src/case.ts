/** One way to do a case's job. The answer is compared with the other contenders' answers. */
export type Job<Input> = (input: Input) => unknown;

/**
 * Imports what a contender needs and gives its job, so that a process loads one library only. It gives
 * `undefined` on a runtime that lacks what it needs.
 */
export type Contender<Input> = () => Job<Input> | undefined | Promise<Job<Input> | undefined>;

/** `"mixed"`: the contender's library has first handled every one of the case's other `kinds`. */
export type Mode = "fresh" | "mixed";

/** The size at which answers are checked and jobs are warmed up, if the usual size is larger. */
export const TINY_SIZE = 200;

export interface Case<Input = unknown> {
  /** `group/what is done`, where the group is a package or `across`. */
  readonly name: string;
  /** The usual size. Growth runs use ten times this. */
  readonly size: number;
  /** Builds the input, untimed. A job may run on it many times, so it must not use it up. */
  readonly input: (size: number) => Input;
  /**
   * Small inputs of other kinds, for the mixed run. They go through a second copy of the job, as
   * from another place in a program: the library has seen them, the timed loop has not.
   */
  readonly kinds: () => readonly unknown[];
  readonly ours: Contender<Input>;
  /** Libraries from npm or the runtime, by name. */
  readonly peers: Readonly<Record<string, Contender<Input>>>;
  /** For each peer whose job is not quite ours, how it differs, in words that follow "which". */
  readonly differs?: Readonly<Record<string, string>>;
  /** The floor: the job written without a library. Its name is `"by hand"`. */
  readonly byHand?: Contender<Input>;
  /**
   * How many times as fast as the fastest peer ours must be, fresh. Without it, the case has the usual
   * target, which is in `targets.ts`.
   */
  readonly lead?: number;
  /**
   * For jobs whose right answers differ by contender: turns an answer into what must agree, and
   * throws if it is wrong. Untimed.
   */
  readonly verify?: (answer: unknown, input: Input, contender: string) => unknown;
  /**
   * How many calls are timed as one, for a sync job whose cost comes in lumps. A call that makes a large
   * array takes 50 times as long if its memory is new to the process, as it is for one in three.
   */
  readonly callsPerSample?: number;
  /** Set if the job starts other processes, which must not be kept on one core with it. */
  readonly startsProcesses?: true;
  /** How our time is promised to grow with `size`. If set, the case has a row under Growth. */
  readonly growth?: "flat" | "linear";
}

/** Infers a case's input type, and then hides it so that cases can share a list. */
export function defineCase<Input>(definition: Case<Input>): Case {
  return definition as Case;
}
