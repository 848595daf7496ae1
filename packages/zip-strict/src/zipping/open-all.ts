import { type Closable, closeAndThrow } from "@sundries/protocol/internal-sync";

/** Checks every source and then opens each. If one fails to open, those before it are closed. */
export function openAll<Source, Input extends Closable>(
  caller: string,
  sources: readonly unknown[],
  check: (caller: string, source: unknown) => void,
  open: (caller: string, source: Source) => Input,
  abandon: (inputs: Input[], error: unknown) => never = closeAndThrow,
): Input[] {
  for (const source of sources) check(caller, source);
  const inputs: Input[] = [];
  try {
    for (const source of sources) inputs.push(open(caller, source as Source));
  } catch (error) {
    abandon(inputs, error);
  }
  return inputs;
}
