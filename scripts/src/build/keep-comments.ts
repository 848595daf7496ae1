import type { Plugin } from "rolldown";
import { parseSync } from "rolldown/utils";
import { applyEdits, type Edit } from "./apply-edits.js";

/**
 * Keeps the source's comments in a bundle, for whoever follows a stack trace into it. rolldown keeps
 * only doc comments, so each `//` line travels disguised as one. The doc comments of exports, which
 * all have an example, are dropped: the declarations carry those.
 */
export function keepComments(): Plugin {
  return {
    name: "keep-comments",
    transform(code, file) {
      if (!file.endsWith(".ts")) return null;
      return replaceComments(file, code, (comment) => {
        if (comment.includes("@example") || /^\/\/(\/| oxlint-| @ts-)/.test(comment)) return "";
        return comment.startsWith("//") && !comment.includes("*/") ? `/** ${comment} */` : comment;
      });
    },
    renderChunk(code, { fileName }) {
      return replaceComments(fileName, code, (comment) =>
        // The second step restores the space that rolldown drops before each star.
        comment.replace(/^\/\*\* (\/\/.*) \*\/$/, "$1").replace(/(?<=\n\t*)\*/g, " *"),
      );
    },
  };
}

/** Replaces each comment that has its lines to itself. */
function replaceComments(file: string, code: string, replace: (comment: string) => string): string {
  const edits: Edit[] = [];
  for (const { start, end } of parseSync(file, code).comments) {
    const before = code.slice(code.lastIndexOf("\n", start) + 1, start);
    if (before.trim() !== "" || code[end] !== "\n") continue;
    edits.push({ start, end, text: replace(code.slice(start, end)) });
  }
  return applyEdits(code, edits);
}
