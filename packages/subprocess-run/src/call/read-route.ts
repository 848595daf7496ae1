import type { Writable } from "node:stream";
import {
  checkBoolean,
  checkCount,
  checkFunction,
  checkOptions,
  wrongType,
} from "@sundries/protocol/internal";
import { readPath } from "./check-text.js";

export interface FileRoute {
  readonly file: string;
  readonly append?: boolean;
}

/** The user's own object. V8 would not inline its method if that were bound anew for each command. */
export interface LineReader {
  onLine(line: string): unknown;
}

/** One of the things that the parent hands a stream's bytes to. */
export type Recipient =
  | "capture"
  | "inherit"
  | FileRoute
  | { readonly tail: number }
  | { readonly reader: LineReader }
  | { readonly stream: Writable | WritableStream<Uint8Array> };

/** Where a stream goes. Given an array it passes through the parent, and otherwise it does not. */
export type Route = "inherit" | "ignore" | FileRoute | Recipient[];

export function readSource(
  caller: string,
  name: string,
  value: unknown,
): Exclude<Route, unknown[]> {
  if (value === "inherit" || value === "ignore") return value;
  const { file } = Object(value);
  if (file === undefined) {
    throw wrongType(caller, `${name} to be "inherit" or { file }, or "ignore"`, value);
  }
  checkOptions(caller, value, ["file"]);
  return { file: readPath(caller, `${name}.file`, file) };
}

export function readRoute(caller: string, name: string, value: unknown): Route | "stdout" {
  if (value === "inherit" || value === "ignore") return value;
  if (value === "stdout" && name === "stderr") return value;
  const list: unknown[] =
    value === "tee" ? ["capture", "inherit"] : Array.isArray(value) ? value : [value];
  const recipients = Array.from(list, (item) => readRecipient(caller, name, item, list === value));
  if (recipients.filter(isCapturing).length > 1) {
    throw wrongType(caller, `${name} to have only one "capture" or { tail }`, value);
  }
  return list === value ? recipients : (recipients.find(isFile) ?? recipients);
}

export function isFile(route: unknown): route is FileRoute {
  return !!Object(route).file;
}

export function isCapturing(recipient: Recipient): boolean {
  return recipient === "capture" || "tail" in Object(recipient);
}

function readRecipient(caller: string, name: string, value: unknown, isItem: boolean): Recipient {
  if (value === "capture" || value === "inherit") return value;
  const given = Object(value);
  const { file, append = false, tail, onLine } = given;
  if ((given.write && given.on) || given.getWriter) return { stream: given };
  if (file !== undefined) {
    checkOptions(caller, value, ["file", "append"]);
    checkBoolean(caller, `${name}.append`, append);
    return { file: readPath(caller, `${name}.file`, file), append };
  }
  if (tail !== undefined) {
    checkOptions(caller, value, ["tail"]);
    checkCount(caller, `${name}.tail`, tail);
    return { tail };
  }
  if (onLine !== undefined) {
    checkOptions(caller, value, ["onLine"]);
    checkFunction(caller, `${name}.onLine`, onLine);
    return { reader: given };
  }
  const modes = isItem ? "" : ', "ignore", "tee"';
  const others = "a writable stream, { file }, { tail } or { onLine }";
  throw wrongType(caller, `${name} to be "capture", "inherit"${modes} or ${others}`, value);
}
