import { freshName } from "../../../syntax/bindings";
import { insertAfter, keepOnly, replace, suffix } from "../../../syntax/edit-builders";
import { LOOPS } from "../../../syntax/effects";
import { closest, field, nodeAt, partsOf } from "../../../syntax/navigation";
import { insertStatementAbove } from "../../../syntax/statement-moves";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal } from "../../fix";
import { quoted } from "../../suggestion-titles";

/** A `let` or a `for` has a pattern that some values do not match. */
export const refutablePattern: FixRule = {
  name: "refutable-pattern",
  codes: ["E0005"],
  propose({ problem, trees }) {
    const pattern = nodeAt(trees, problem.span);
    const holder = pattern?.parent;
    if (!pattern || !holder || pattern.type === "identifier") return [];
    if (holder.type === "for_expression") return inLoop(pattern, holder);
    return holder.type === "let_declaration" ? inLet(pattern, holder) : [];
  },
};

function inLet(pattern: SyntaxNode, declaration: SyntaxNode): Proposal[] {
  const value = field(declaration, "value");
  if (!value) return [];
  const result = field(closest(declaration, "function_item", "closure_expression"), "return_type")?.text;
  const [variant, content] = pattern.type === "tuple_struct_pattern" ? partsOf(pattern) : [];
  const passesOn = variant?.text === "Some" ? /^Option</ : variant?.text === "Ok" ? /\bResult\b/ : null;
  if (content && result && passesOn?.test(result)) {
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
  return [
    {
      title: `Skip the items that do not match ${quoted(pattern.text)}`,
      cost: "the other items are ignored",
      price: "behaviour",
      edits: [
        replace(pattern, item),
        first ? insertStatementAbove(first, test) : insertAfter(body.firstChild, ` ${test}`),
      ],
    },
  ];
}
