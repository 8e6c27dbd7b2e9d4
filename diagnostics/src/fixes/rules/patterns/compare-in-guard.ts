import { freshName } from "../../../syntax/bindings";
import { replace } from "../../../syntax/edit-builders";
import { closest, descendants } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { fixRule, type Proposal } from "../../fix";
import { quoted } from "../../quoted";
import { addGuard } from "./pattern-parts";

/** A pattern is meant to compare with something that patterns cannot: a static, a generic constant, a range of strings. */
export const compareInGuard = fixRule({
  name: "compare-in-guard",
  kinds: ["unmatchable-value"],
  propose({ diagnosis, node }) {
    const part = diagnosis.value === "range" ? closest(node, "range_pattern") : node;
    const arm = closest(part, "match_pattern")?.parent;
    if (!part || !arm) return renameBinding(node);
    const name = freshName("value", part);
    const [low, operator, high] = part.type === "range_pattern" ? part.children : [];
    const condition =
      low && high ? `(${low.text}${operator?.text}${high.text}).contains(&${name})` : `${name} == ${part.text}`;
    const doubt =
      low?.type === "string_literal" ? "strings are compared letter by letter, as in a dictionary" : undefined;
    const edits = [replace(part, name), ...addGuard(arm, condition)];
    const cost = "the match needs an arm for the other values";
    return [{ title: `Compare with ${quoted(part.text)} in a guard`, cost, price: "free", doubt, edits }];
  },
});

/** Outside a match the name was meant as a new variable, unless the `let` stands for an assignment. */
function renameBinding(binding: SyntaxNode): Proposal[] {
  const declaration = binding.parent;
  if (binding.type !== "identifier" || declaration?.type !== "let_declaration") return [];
  const name = freshName(binding.text.toLowerCase(), binding);
  const uses = descendants(declaration.parent, "identifier").filter(
    (use) => use.startIndex >= declaration.endIndex && use.text === binding.text,
  );
  const edits = [binding, ...uses].map((each) => replace(each, name));
  return [{ title: `Call the variable \`${name}\``, cost: "the static keeps its value", price: "behaviour", edits }];
}
