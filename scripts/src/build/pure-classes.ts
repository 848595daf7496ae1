import { parseAst } from "rolldown/parseAst";
import { applyEdits, type Edit } from "./apply-edits.js";

/**
 * Puts each top-level class of a bundle in a call that is marked pure. Otherwise a user's bundler may
 * keep it, used or not, in case its base, a computed key or a static field has an effect, and so may
 * a minifier once the class has been lowered. Ours have no effect outside the class.
 *
 * The class stays a declaration: Metro breaks an arrow function that returns a class expression.
 */
export function markClassesPure(code: string): string {
  const edits: Edit[] = [];
  for (const statement of parseAst(code).body) {
    if (statement.type !== "VariableDeclaration") continue;
    for (const { id, init } of statement.declarations) {
      if (id.type !== "Identifier" || init?.type !== "ClassExpression") continue;
      const { superClass, body, start, end } = init;
      const isPlain = body.body.every(
        (member) => "computed" in member && !member.computed && !member.static,
      );
      if (isPlain && !superClass) continue;
      const name = init.id?.name ?? id.name;
      const rest = code.slice(init.id?.end ?? start + "class".length, end);
      const text = `/* @__PURE__ */ (() => { class ${name}${rest} return ${name}; })()`;
      edits.push({ start, end, text });
    }
  }
  return applyEdits(code, edits);
}
