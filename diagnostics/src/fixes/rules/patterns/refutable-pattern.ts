import { freshName } from "../../../syntax/bindings";
import { insertAfter, keepOnly, replace, suffix } from "../../../syntax/edit-builders";
import { LOOPS } from "../../../syntax/effects";
import { closest, field, partsOf } from "../../../syntax/navigation";
import { insertStatementAbove } from "../../../syntax/statement-moves";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { fixRule, type Proposal } from "../../fix";
import { quoted } from "../../quoted";

export const refutablePattern = fixRule({
  name: "refutable-pattern",
  kinds: ["refutable-pattern"],
  propose({ node: pattern }) {
    const holder = pattern.parent;
    if (!holder || pattern.type === "identifier") return [];
    if (holder.type === "for_expression") return inLoop(pattern, holder);
    return holder.type === "let_declaration" ? inLet(pattern, holder) : [];
  },
});

function inLet(pattern: SyntaxNode, declaration: SyntaxNode): Proposal[] {
  const value = field(declaration, "value");
  if (!value) return [];
  const result = field(closest(declaration, "function_item", "closure_expression"), "return_type")?.text;
  const [variant, content] = pattern.type === "tuple_struct_pattern" ? partsOf(pattern) : [];
  const wrapper = variant?.text === "Some" ? /^Option</ : /\bResult\b/;
  if (content && /^(Some|Ok)$/.test(variant?.text ?? "") && wrapper.test(result ?? "")) {
    const edits = [...keepOnly(pattern, content), ...suffix(value, "?")];
    return [{ title: "Pass the failure on with `?`", cost: "the caller has to handle it", price: "free", edits }];
  }
  const exits = [...(closest(declaration, ...LOOPS) ? ["continue"] : []), ...(result ? [] : ["return"])];
  return exits.map((exit) => ({
    title: `Add \`else { ${exit} }\` for the other values`,
    cost: `${exit === "return" ? "leaves the function" : "skips the round"} when the pattern does not match`,
    price: "behaviour",
    edits: [insertAfter(value, ` else { ${exit} }`)],
  }));
}

function inLoop(pattern: SyntaxNode, loop: SyntaxNode): Proposal[] {
  const body = field(loop, "body");
  if (!body?.firstChild) return [];
  const item = freshName("item", loop);
  const test = `let ${pattern.text} = ${item} else { continue };`;
  const [first] = partsOf(body);
  const edits = [
    replace(pattern, item),
    first ? insertStatementAbove(first, test) : insertAfter(body.firstChild, ` ${test}`),
  ];
  const title = `Skip the items that do not match ${quoted(pattern.text)}`;
  return [{ title, cost: "the other items are ignored", price: "behaviour", edits }];
}
