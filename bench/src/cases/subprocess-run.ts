import { type Case, type Contender, defineCase } from "../case.js";
import { commandThatPrints } from "../command-that-prints.js";

type Command = readonly [file: string, ...args: string[]];
type Capture = (command: Command) => PromiseLike<string>;
type OnLines = (command: Command, onLine: (line: string) => void) => PromiseLike<unknown>;
type Join = (first: Command, second: Command) => PromiseLike<string>;
type ReadLines = (command: Command) => AsyncIterable<string>;

type Execa = typeof import("execa").execa;

/** One contender for each version of execa. Version 10 does not load on Node 20. */
function execas<Tool>(
  make: (execa: Execa) => Tool,
): Record<string, () => Promise<Tool | undefined>> {
  return {
    "execa 9": async () => make((await import("execa")).execa),
    async "execa 10"() {
      if (process.versions.node.startsWith("20.")) return undefined;
      // The two declare the same calls, in types that the compiler takes to be unrelated.
      return make((await import("execa-10")).execa as unknown as Execa);
    },
  };
}

/** Each library's way to run a command and get all of its stdout as text. */
const capturers = {
  async ours(): Promise<Capture> {
    const { run } = await import("@sundries/subprocess-run");
    return async ([file, ...args]) => (await run(file, args, { maxBytes: Infinity })).stdout;
  },
  async child_process(): Promise<Capture> {
    const { spawn } = await import("node:child_process");
    return ([file, ...args]) =>
      new Promise((resolve, reject) => {
        const child = spawn(file, args);
        let stdout = "";
        child.stdout.setEncoding("utf8").on("data", (text: string) => (stdout += text));
        child.on("error", reject).on("close", () => resolve(stdout));
      });
  },
  ...execas((execa): Capture => {
    const options = { maxBuffer: Infinity, stripFinalNewline: false };
    return async ([file, ...args]) => (await execa(file, args, options)).stdout;
  }),
  async tinyexec(): Promise<Capture> {
    const { x } = await import("tinyexec");
    return async ([file, ...args]) => (await x(file, args)).stdout;
  },
};

/** Each library's way to iterate over the lines of a command's stdout. */
const lineReaders = {
  async ours(): Promise<ReadLines> {
    const { lines } = await import("@sundries/subprocess-run");
    return ([file, ...args]) => lines(file, args);
  },
  async readline(): Promise<ReadLines> {
    const { spawn } = await import("node:child_process");
    const { createInterface } = await import("node:readline");
    return ([file, ...args]) =>
      createInterface({ input: spawn(file, args).stdout, crlfDelay: Infinity });
  },
  ...execas(
    (execa): ReadLines =>
      ([file, ...args]) =>
        execa(file, args, { buffer: false }),
  ),
  async tinyexec(): Promise<ReadLines> {
    const { x } = await import("tinyexec");
    return ([file, ...args]) => x(file, args);
  },
};

/** Each library's way to have a function called with each line. */
const lineCallers = {
  async ours(): Promise<OnLines> {
    const { run } = await import("@sundries/subprocess-run");
    return (command, onLine) => run(command, { stdout: { onLine } });
  },
  async readline(): Promise<OnLines> {
    const { spawn } = await import("node:child_process");
    const { createInterface } = await import("node:readline");
    return ([file, ...args], onLine) =>
      new Promise((resolve, reject) => {
        const child = spawn(file, args).on("error", reject).on("close", resolve);
        createInterface({ input: child.stdout, crlfDelay: Infinity }).on("line", onLine);
      });
  },
};

/** Each library's way to give one command's output to another, and get the second's. */
const joiners = {
  async ours(): Promise<Join> {
    const { pipeline } = await import("@sundries/subprocess-run");
    return async (first, second) => (await pipeline([first, second])).stdout;
  },
  async "a shell's pipe"(): Promise<Join> {
    const capture = await capturers.child_process();
    // The words are the shell's arguments, so they need no quoting.
    const slots = (from: number, { length }: Command) =>
      Array.from({ length }, (_, i) => `"\${${from + i}}"`).join(" ");
    return (first, second) => {
      const script = `${slots(0, first)} | ${slots(first.length, second)}`;
      return capture(["sh", "-c", script, ...first, ...second]);
    };
  },
  ...execas(
    (execa): Join =>
      async ([file, ...args], [next, ...rest]) => {
        const writer = execa(file, args, { buffer: false });
        return (await writer.pipe(next, rest, { stripFinalNewline: false })).stdout;
      },
  ),
};

/** Gives every library the same job. */
function contenders<Tool, Input>(
  libraries: { ours(): Promise<Tool> } & Record<string, () => Promise<Tool | undefined>>,
  job: (tool: Tool, input: Input) => Promise<unknown>,
): Pick<Case<Input>, "ours" | "peers"> {
  const contend =
    (load: () => Promise<Tool | undefined>): Contender<Input> =>
    async () => {
      const tool = await load();
      return tool === undefined ? undefined : (input) => job(tool, input);
    };
  const { ours, ...peers } = libraries;
  return {
    ours: contend(ours),
    peers: Object.fromEntries(Object.entries(peers).map(([name, load]) => [name, contend(load)])),
  };
}

function outputKinds(): Command[] {
  const samples = ["plain\n", "crlf\r\n", "déjà vu\n", "漢字\n", "🙂\n", "\n", "no ending"];
  return [
    ["true"],
    ["seq", "2000"],
    ...samples.map((text) => commandThatPrints(text.repeat(2000))),
  ];
}

const LOG_LINE = "2026-01-01T00:00:00Z GET /index.html 200\n";

export const cases: Case[] = [
  defineCase<Command[]>({
    name: "subprocess-run/run a short command",
    startsProcesses: true,
    size: 10,
    input: (size) => Array.from({ length: size }, (_, i) => ["echo", `${i}`]),
    kinds: () => [outputKinds()],
    ...contenders(capturers, async (capture: Capture, commands: Command[]) => {
      let length = 0;
      for (const command of commands) length += (await capture(command)).length;
      return length;
    }),
  }),
  defineCase<Command>({
    name: "subprocess-run/capture 100 MB",
    startsProcesses: true,
    size: 100_000_000,
    input: (size) => commandThatPrints(Buffer.alloc(size, LOG_LINE)),
    kinds: outputKinds,
    ...contenders(capturers, async (capture: Capture, command: Command) => {
      const text = await capture(command);
      // Searching makes V8 join a string that is still in pieces, as any real use would.
      return [text.length, text.lastIndexOf("\n")];
    }),
  }),
  defineCase<Command>({
    name: "subprocess-run/read lines",
    startsProcesses: true,
    size: 200_000,
    input: (size) => commandThatPrints(LOG_LINE.repeat(size)),
    kinds: outputKinds,
    ...contenders(lineReaders, async (readLines: ReadLines, command: Command) => {
      let count = 0;
      let length = 0;
      for await (const line of readLines(command)) {
        count++;
        length += line.length;
      }
      return [count, length];
    }),
    growth: "linear",
  }),
  defineCase<Command>({
    name: "subprocess-run/call a function with each line",
    startsProcesses: true,
    size: 200_000,
    input: (size) => commandThatPrints(LOG_LINE.repeat(size)),
    kinds: outputKinds,
    ...contenders(lineCallers, async (onLines: OnLines, command: Command) => {
      let count = 0;
      let length = 0;
      await onLines(command, (line) => {
        count++;
        length += line.length;
      });
      return [count, length];
    }),
  }),
  defineCase<Command>({
    name: "subprocess-run/pipe 100 MB between two commands",
    startsProcesses: true,
    size: 100_000_000,
    input: (size) => commandThatPrints(Buffer.alloc(size, LOG_LINE)),
    kinds: outputKinds,
    ...contenders(
      joiners,
      async (join: Join, command: Command) => await join(command, ["wc", "-c"]),
    ),
  }),
];
