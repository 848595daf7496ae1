import { parseSync, Visitor } from "rolldown/utils";
import { applyEdits, type Span } from "./apply-edits.js";

/**
 * Escapes what is not ASCII in a bundle's strings and patterns. One such character makes Node take
 * three times as long to decode the whole file. rolldown's own option also reformats the comments.
 */
export function escapeLiterals(code: string): string {
  const literals: Span[] = [];
  // A tag such as `String.raw` would see the escapes.
  const tagged = new Set<Span>();
  new Visitor({
    Literal: (literal) => void literals.push(literal),
    TaggedTemplateExpression: ({ quasi }) => void tagged.add(quasi),
    TemplateLiteral(template) {
      if (!tagged.has(template)) literals.push(...template.quasis);
    },
  }).visit(parseSync("bundle.js", code).program);

  const edits = literals.map(({ start, end }) => ({
    start,
    end,
    text: code.slice(start, end).replace(/\\?./gs, escapeUnit),
  }));
  return applyEdits(code, edits);
}

/** `text` is one UTF-16 code unit, with the backslash before it if it has one. */
function escapeUnit(text: string): string {
  const unit = text.charCodeAt(text.length - 1);
  return unit < 0x80 ? text : `\\u${unit.toString(16).padStart(4, "0")}`;
}
