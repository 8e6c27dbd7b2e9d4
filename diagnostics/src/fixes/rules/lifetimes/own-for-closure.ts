import { bindingNamed, declaredType, namesIn } from "../../../syntax/bindings";
import { insertLineBefore, replace } from "../../../syntax/edit-builders";
import { descendants, enclosingStatement, isField, labelledNodes } from "../../../syntax/navigation";
import { initialValue } from "../../../syntax/patterns";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { nameForValue } from "../../../syntax/value-names";
import type { FixRule, Proposal } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { addMove, ownValueFor } from "../ownership/closure-captures";

/** A reference is handed to a thread or a stored closure, which may outlive what it points to. */
export const ownForClosure: FixRule = {
  name: "own-for-closure",
  codes: ["E0521", "E0597", null],
  propose({ problem, trees }) {
    const demand = labelledNodes(trees, problem, /(must outlive|is borrowed for) `'static`/)[0];
    const closure = descendants(demand, "closure_expression", "async_block")[0];
    if (!closure) return [];
    const references = [...namesIn(closure)]
      .flatMap((name) => bindingNamed(name, closure) ?? [])
      .filter((variable) =>
        /^&(?!'static|('\w+ )?mut\b)/.test((declaredType(variable) ?? initialValue(variable))?.text ?? ""),
      );
    const edits = references.flatMap((variable) => ownValueFor(closure, variable, `${variable.text}.to_owned()`));
    if (!references[0] || edits.length === 0) return ownFields(closure);
    return [
      {
        title: `Give the closure its own copy of ${quoted(references[0].text)}`,
        cost: "copies the value",
        price: "copy",
        edits: [...edits, ...addMove(closure)],
      },
    ];
  },
};

/** In a method, the closure gets clones of the fields that it uses instead of `self`. */
function ownFields(closure: SyntaxNode): Proposal[] {
  const statement = enclosingStatement(closure);
  const uses = descendants(closure, "self").flatMap((use) => use.parent ?? []);
  const [first] = uses;
  if (!statement || !first || uses.some((use) => use.type !== "field_expression" || isField(use, "function")))
    return [];
  const clones = new Set(uses.map((use) => `let ${nameForValue(use)} = ${use.text}.clone();`));
  const edits = [
    ...[...clones].map((clone) => insertLineBefore(statement, clone)),
    ...uses.map((use) => replace(use, nameForValue(use))),
    ...addMove(closure),
  ];
  return [
    { title: `Give the closure its own copy of ${quoted(first.text)}`, cost: "copies the value", price: "copy", edits },
  ];
}
