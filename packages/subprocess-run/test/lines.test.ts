import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { ADVANCE } from "@sundries/protocol";
import { checkIteratorLaws } from "@sundries/protocol/testing";
import { lines } from "@sundries/subprocess-run";
import { describe, expect, it } from "vitest";
import {
  cat,
  collect,
  flooding,
  isWindows,
  living,
  makeFolder,
  node,
  pidsIn,
  rejection,
  STAY,
  startParent,
  TIME_TO_START,
  waitForLine,
  writing,
  yes,
} from "./helpers.js";

const END = { value: undefined, done: true };

describe("lines", () => {
  it.concurrent.each([
    ["", []],
    ["\n", [""]],
    ["a\r\n\nb\rc\nlast", ["a", "", "b\rc", "last"]],
    ["\ufeffa\r\r\nb\r", ["a\r", "b\r"]],
  ])("splits %j", async (input, expected) => {
    expect(await collect(lines(...cat, { input }))).toEqual(expected);
  });

  it("joins a character and a CRLF that arrive in pieces", async () => {
    const pieces = writing([0xf0, 0x9f], [0x99, 0x82, 13], [10, 0xe6]);
    expect(await collect(lines(...pieces))).toEqual(["🙂", "\ufffd"]);
  });

  it("decodes before it splits", async () => {
    const input = Buffer.from("\u0a0a\r\n上", "utf16le");
    expect(await collect(lines(...cat, { input, encoding: "utf-16le" }))).toEqual(["\u0a0a", "上"]);
  });

  it("throws after the last line of a failing command", async () => {
    const failing = node('fs.writeSync(1, "a\\nb"); fs.writeSync(2, "why"); process.exit(3)');
    const iterator = lines(...failing);
    await setTimeout(200);
    expect((await iterator.next()).value).toBe("a");
    expect((await iterator.next()).value).toBe("b");
    const error = await rejection(iterator.next());
    expect(error).toMatchObject({ name: "ExitError", exitCode: 3, stdout: "", stderr: "why" });
    expect(await iterator.next()).toEqual(END);
    expect(await collect(lines(...failing, { check: false }))).toEqual(["a", "b"]);
  });

  it("bounds a line, not the output", async () => {
    const iterator = lines(...cat, { input: `${"four\r\n".repeat(50_000)}longer\n`, maxBytes: 4 });
    expect(await iterator[ADVANCE](50_000)).toBe(50_000);
    const error = await rejection(iterator.next());
    expect(error).toMatchObject({ name: "OutputLimitError", maxBytes: 4, stdout: "longer\n" });
    expect(error.message).toContain("wrote a line of more than 4 bytes to stdout");
  });

  it("keeps only the end of stderr", async () => {
    const noisy = node('process.stderr.write("x".repeat(1e6) + "end"); process.exitCode = 1');
    const { stderr } = await rejection(collect(lines(...noisy, { maxBytes: 10 })));
    expect(stderr).toBe(`${"x".repeat(65_533)}end`);
  });

  it("checks its arguments at the call", () => {
    expect(() => lines("ls", { encoding: "bytes" })).toThrow("lines: expected an encoding of text");
    expect(() => lines("ls", { stdout: "tee" } as object)).toThrow('unknown option "stdout"');
  });

  it("does not crash the parent if it is never read", async () => {
    const { ended } = startParent(`
      lines("no-such-command");
      lines(...${JSON.stringify(node("console.log(1); console.error(2); process.exit(1)"))}, { stderr: "tee" });
      lines(...${JSON.stringify(node("for (;;) console.log(1)"))}, { timeout: 200 })`);
    expect(await ended).toMatchObject({ exitCode: 0, stderr: "2\n" });
  });
});

describe("lines of a running command", () => {
  const printing = (text: string, rest = "") => node(`fs.writeSync(1, "${text}"); ${rest}`);
  const counting = (last: number) =>
    node(`console.log(Array.from({ length: ${last} }, (_, i) => i + 1).join("\\n"))`);

  // The laws take hundreds of runs, and a shell starts sooner than Node.
  it.each([
    isWindows ? "echo a& echo.& echo b" : "printf 'a\\n\\r\\nb'",
    "echo a&& exit 1",
    "exit 0",
  ])("obeys the laws: %s", { timeout: 300_000 }, async (script) => {
    await checkIteratorLaws(() => lines(script, { shell: true }));
  });

  it("inherits from the runtime's async iterator prototype", async () => {
    const prototype = Object.getPrototypeOf(Object.getPrototypeOf(async function* () {}.prototype));
    const iterator = lines(...cat);
    expect(Object.prototype.isPrototypeOf.call(prototype, iterator)).toBe(true);
    await iterator.return();
  });

  it("skips across many chunks, in the order called", async () => {
    const numbers = lines(...counting(300_000));
    const calls = [
      numbers.next(),
      numbers[ADVANCE](200_000),
      numbers.next(),
      numbers[ADVANCE](1e9),
    ];
    expect(await Promise.all(calls)).toEqual([
      { value: "1", done: false },
      200_000,
      { value: "200002", done: false },
      99_998,
    ]);
  });

  it.each([1, 2])("makes the command wait for the reader of descriptor %i", async (descriptor) => {
    const cwd = makeFolder();
    const iterator = lines(...flooding(descriptor), { cwd, stderr: "stdout" });
    await iterator.next();
    expect(await waitForLine(join(cwd, "fate"))).toBe("blocked\n");
    expect(await iterator[ADVANCE](Infinity)).toBe(1_599_999);
  });

  it.skipIf(isWindows)("reads merged output in the order written", async () => {
    const merged = lines("echo a; echo b >&2; echo c", { shell: true, stderr: "stdout" });
    expect(await collect(merged)).toEqual(["a", "b", "c"]);
  });

  it("gives the unfinished last line of merged stderr, which comes after stdout has closed", async () => {
    const close = isWindows ? "process.stdout.end()" : "fs.closeSync(1)";
    const source = `fs.writeSync(1, "a\\n"); ${close}; setTimeout(() => fs.writeSync(2, "last"), 200)`;
    expect(await collect(lines(...node(source), { stderr: "stdout" }))).toEqual(["a", "last"]);
  });

  it.each([undefined, 70_000])("ends the whole command on break (timeout: %s)", async (timeout) => {
    const script = isWindows
      ? `node -e "for (;;) fs.writeSync(1, [process.ppid, process.pid] + os.EOL)"`
      : "trap '' TERM; sleep 70 & echo $$ $!; yes | cat";
    let pids: number[] = [];
    for await (const line of lines(script, { shell: true, timeout, graceMs: 50 })) {
      pids = pidsIn(line);
      break;
    }
    expect(pids).toHaveLength(2);
    expect(living(pids)).toEqual([]);
  });

  it("holds a bounded backlog while a stubborn command is being ended", async () => {
    const controller = new AbortController();
    const stubborn: typeof yes = isWindows ? yes : ["sh", ["-c", "trap '' TERM; yes"]];
    const iterator = lines(...stubborn, { signal: controller.signal, graceMs: 200 });
    await iterator.next();
    controller.abort();
    expect((await rejection(iterator.next())).stdout.length).toBeLessThan(2e6);
  });

  it("throws on a timeout, with the unfinished line on the error", async () => {
    const iterator = lines(...printing("a\\nb", STAY), { timeout: TIME_TO_START });
    expect((await iterator.next()).value).toBe("a");
    expect(await rejection(iterator.next())).toMatchObject({ name: "TimeoutError", stdout: "b" });
  });

  it.each([STAY, "process.exit()"])("throws at once on an abort, before %s", async (rest) => {
    const controller = new AbortController();
    const iterator = lines(...printing("a\\nb\\n", rest), { signal: controller.signal });
    await iterator.next();
    await setTimeout(50);
    controller.abort();
    expect(await rejection(iterator.next())).toMatchObject({ name: "AbortError", stdout: "b\n" });
  });

  it("does not time out because the reader is slow to take what a finished command wrote", async () => {
    const iterator = lines(...counting(12_000), { timeout: TIME_TO_START });
    await setTimeout(TIME_TO_START + 100);
    expect(await collect(iterator)).toHaveLength(12_000);
  });

  it("answers a call after those that still wait, even if a line has arrived", async () => {
    const iterator = lines(process.execPath, ["-e", "console.log([1, 2, 3, 4, 5].join('\\n'))"]);
    const calls = [iterator.next(), iterator.next(), iterator.next(), iterator.next()];
    await calls[0];
    calls.push(iterator.next());
    const steps = await Promise.all(calls);
    expect(steps.map(({ value }) => value)).toEqual(["1", "2", "3", "4", "5"]);
    expect(await iterator.next()).toEqual(END);
  });
});
