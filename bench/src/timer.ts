import { Bench } from "tinybench";

const WARM_UP_MS = 100;
const TURN_MS = 20;
/** Shorter jobs are repeated within a sample, so that reading the clock is not what is timed. */
const SHORTEST_SAMPLE_MS = 0.05;

// Kept where the optimiser cannot prove it unused.
const sink = globalThis as { benchAnswer?: unknown };

/** Warms a job up, and returns a function that runs it briefly and gives its median time. */
export async function warmUp(
  job: () => unknown,
  isAsync: boolean,
  firstMs: number,
  callsPerSample: number = 1,
): Promise<() => Promise<number>> {
  let batch = callsPerSample;
  const runBatch = (): unknown => {
    for (let i = 0; i < batch; i++) sink.benchAnswer = job();
    return sink.benchAnswer;
  };
  // A slow job has warmed itself up in its first run.
  const slow = firstMs > 3 * WARM_UP_MS;
  const warmUntil = performance.now() + WARM_UP_MS;
  for (let runs = 0; !slow && (runs < 3 || performance.now() < warmUntil); runs++) {
    const started = performance.now();
    await runBatch();
    if (!isAsync && performance.now() - started < SHORTEST_SAMPLE_MS) batch *= 2;
  }

  return async () => {
    const bench = new Bench({ time: TURN_MS, iterations: 1, warmup: false, throws: true });
    const [task] = await bench.add("job", runBatch, { async: isAsync }).run();
    if (task?.result.state !== "completed") throw new Error("the benchmark did not complete");
    return task.result.latency.p50 / batch;
  };
}
