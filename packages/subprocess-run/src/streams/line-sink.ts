import type { LineReader } from "../call/read-route.js";
import type { Settings } from "../call/read-settings.js";
import { overflowed } from "../report/failure.js";
import { createDecoder } from "./decoder.js";
import { createLineCutter, longestLine } from "./line-cutter.js";
import type { Fail, Sink, StreamName, Write } from "./sink.js";

/** Calls `onLine` for each line, and waits for a promise that it returns. */
export function lineSink(settings: Settings, stream: StreamName, reader: LineReader): Sink {
  const { separator, blocking } = settings;
  const mark = separator ?? "\n";
  /** The last promise to wait for. It is shared, so that the lines of two pipes take turns too. */
  let busy: Promise<unknown> | undefined;
  return {
    decodes: true,
    connect(fail, scope) {
      /** Calls `onLine` for the lines of `text`, and returns a promise if one of the calls did. */
      function deliver(text: string): Promise<unknown> | undefined {
        for (let start = 0; start < text.length && !scope.isOver; ) {
          const found = text.indexOf(mark, start);
          const end = found < 0 ? text.length : found;
          const result = reader.onLine(text.slice(start, end));
          start = end + mark.length;
          if (!blocking && isPromise(result)) return deliverAfter(result, text.slice(start));
        }
        return undefined;
      }
      async function deliverAfter(result: PromiseLike<unknown>, rest: string): Promise<unknown> {
        await result;
        return deliver(rest);
      }
      const write = cutLines(settings, stream, fail, (batch) => {
        const text = separator ? batch : batch.replaceAll("\r\n", "\n");
        busy = busy ? busy.then(() => deliver(text)) : deliver(text);
      });
      return (chunk, isDamaged) => {
        write(chunk, isDamaged);
        return busy;
      };
    },
  };
}

/**
 * Turns the bytes of one pipe into batches of lines. It stops before a line that is too long or
 * holds invalid bytes, and gives `withhold` the text that it has from there on.
 */
export function cutLines(
  settings: Settings,
  stream: StreamName,
  fail: Fail,
  emit: (batch: string) => void,
  withhold?: (text: string) => void,
): (...chunk: Parameters<Write>) => void {
  const decode = createDecoder(settings.encoding);
  const cutter = createLineCutter(settings, emit);
  let hasStopped = false;
  return (chunk, isDamaged) => {
    if (hasStopped) return;
    const text = decode(chunk);
    const sound = isDamaged ? soundStart(text) : text;
    const fits = cutter.push(sound);
    if (!fits) fail(overflowed(stream, longestLine(settings), "a line of "));
    hasStopped = isDamaged || !fits;
    if (hasStopped) withhold?.(cutter.takeRest() + text.slice(sound.length));
    else if (!chunk) emit(cutter.takeRest());
  };
}

/** What comes before the first invalid byte. */
export function soundStart(text: string): string {
  return text.slice(0, text.search(/\ufffd|$/));
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof value === "object" && typeof Object(value).then === "function";
}
