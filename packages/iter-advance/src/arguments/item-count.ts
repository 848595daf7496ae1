import { checkInteger, checkOptions } from "@sundries/protocol/internal-sync";
import { UnpackError } from "../unpack-error.js";
import type { UnpackOptions } from "../unpack-options.js";

export function checkUnpack(caller: string, count: number, options: unknown): void {
  checkInteger(caller, "the count", count, 0);
  checkOptions(caller, options, ["fill"]);
}

/** Pads the items that were pulled to the number expected, or throws. */
export function padOrThrow(
  caller: string,
  pulled: ConstructorParameters<typeof UnpackError>[1],
  options: UnpackOptions<unknown> = {},
): unknown[] {
  const { expected, items } = pulled;
  if ("fill" in options) while (items.length < expected) items.push(options.fill);
  if (items.length === expected) return items;
  const found = items.length < expected ? `${items.length}; pass { fill } to pad` : "more";
  const wanted = `${expected} item${expected === 1 ? "" : "s"}`;
  throw new UnpackError(`${caller}: expected ${wanted}, got ${found}`, pulled);
}
