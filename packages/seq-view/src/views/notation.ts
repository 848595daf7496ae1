import { quoteText, withCode } from "@sundries/protocol/internal-sync";

/** A slice's start, stop and step. */
export type Bounds = [
  start?: number | undefined,
  stop?: number | undefined,
  step?: number | undefined,
];

/** Reads `"2::3"`. */
export function parseSlice(notation: string): Bounds {
  const axis = parseAxis(notation);
  if (Array.isArray(axis)) return axis;
  throw badNotation("slice", 'start:stop:step, such as "2::3"', notation);
}

/** Reads `"3:8, 1"`: an index or a slice for each axis. */
export function parseSelection(notation: string): (number | Bounds)[] {
  return notation.split(",").map((text) => {
    const axis = parseAxis(text);
    if (axis !== undefined) return axis;
    throw badNotation("select", 'indices and slices, such as "3:8, 1"', notation);
  });
}

function parseAxis(text: string): number | Bounds | undefined {
  const fields = text.split(":", 4).map((field) => field.trim());
  if (fields.length > 3 || fields.some((field) => !/^([+-]?\d+)?$/.test(field))) return undefined;
  const numbers = fields.map((field) => (field === "" ? undefined : Number(field)));
  return numbers.length > 1 ? (numbers as Bounds) : numbers[0];
}

function badNotation(caller: string, expected: string, notation: string): SyntaxError {
  const message = `${caller}: expected ${expected}, got ${quoteText(notation)}`;
  return withCode(new SyntaxError(message), "ERR_SLICE_NOTATION");
}
