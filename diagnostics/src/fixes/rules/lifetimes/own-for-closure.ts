import type { Edit } from "../../../compiler/problem";
import { lifetimeDemand } from "../../../diagnosis/suspects";
import { bindingNamed, declaredType, namesIn } from "../../../syntax/bindings";
import { insertLineBefore, replace } from "../../../syntax/edit-builders";
import { CLOSURES, descendants, enclosingStatement, isField } from "../../../syntax/navigation";
import { initialValue } from "../../../syntax/patterns";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { nameForValue } from "../../../syntax/value-names";
import { fixRule } from "../../fix";
import { quoted } from "../../quoted";
import { addMove, ownValueFor } from "../ownership/closure-captures";

/** A reference is handed to a thread or a stored closure, which may outlive what it points to. */
export const ownForClosure = fixRule({
  name: "own-for-closure",
  kinds: ["lifetime-too-short", "dropped-while-borrowed"],
  propose({ diagnosis, trees }) {
    const demand = lifetimeDemand(diagnosis);
    const [closure] = descendants(trees.nodeAt(demand?.lifetime === "'static" ? demand.place : null), ...CLOSURES);
    if (!closure) return [];
    const references = [...namesIn(closure)]
      .flatMap((name) => bindingNamed(name, closure) ?? [])
      .filter((variable) =>
        /^&(?!'static|('\w+ )?mut\b)/.test((declaredType(variable) ?? initialValue(variable))?.text ?? ""),
      );
    const copies = references.flatMap((variable) => ownValueFor(closure, variable, `${variable.text}.to_owned()`));
    const fields = descendants(closure, "self").flatMap((use) => use.parent ?? []);
    const [first, edits] = copies.length > 0 ? [references[0], copies] : [fields[0], ownFields(closure, fields)];
    if (!first || edits.length === 0) return [];
    const title = `Give the closure its own copy of ${quoted(first.text)}`;
    return [
      {
        title,
        cost: "copies the value; the closure does not share it",
        price: "copy",
        restates: true,
        edits: [...edits, ...addMove(closure)],
      },
    ];
  },
});

/** In a method, the closure gets clones of the fields that it uses instead of `self`. */
function ownFields(closure: SyntaxNode, uses: readonly SyntaxNode[]): Edit[] {
  const statement = enclosingStatement(closure);
  if (!statement || uses.some((use) => use.type !== "field_expression" || isField(use, "function"))) return [];
  const clones = new Set(uses.map((use) => `let ${nameForValue(use)} = ${use.text}.clone();`));
  return [
    ...[...clones].map((clone) => insertLineBefore(statement, clone)),
    ...uses.map((use) => replace(use, nameForValue(use))),
  ];
}
