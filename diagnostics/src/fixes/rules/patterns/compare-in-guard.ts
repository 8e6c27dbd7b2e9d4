import { freshName } from "../../../syntax/bindings";
import { replace } from "../../../syntax/edit-builders";
import { closest, descendants, nodeAt } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { addGuard } from "./pattern-parts";

/** A pattern is meant to compare with something that patterns cannot: a static, a generic constant, a range of strings. */
export const compareInGuard: FixRule = {
  name: "compare-in-guard",
  codes: ["E0029", "E0158", "E0530"],
  propose({ problem, trees }) {
    const site = nodeAt(trees, problem.span);
    const part = problem.code === "E0029" ? closest(site, "range_pattern") : site;
    if (!part || (problem.code === "E0530" && !problem.message.endsWith("statics"))) return [];
    const arm = closest(part, "match_pattern")?.parent;
    if (!arm) return renameBinding(part);
    const name = freshName("value", part);
    const [low, operator, high] = part.type === "range_pattern" ? part.children : [];
    const condition =
      low && high ? `(${low.text}${operator?.text}${high.text}).contains(&${name})` : `${name} == ${part.text}`;
    return [
      {
        title: `Compare with ${quoted(part.text)} in a guard`,
        cost: "the match needs an arm for the other values",
        price: "free",
        edits: [replace(part, name), ...addGuard(arm, condition)],
      },
    ];
  },
};

/** Outside a match the name can only have been meant as a new variable. */
function renameBinding(binding: SyntaxNode): Proposal[] {
  const declaration = binding.parent;
  if (binding.type !== "identifier" || declaration?.type !== "let_declaration") return [];
  const name = freshName(binding.text.toLowerCase(), binding);
  const uses = descendants(declaration.parent, "identifier").filter(
    (use) => use.startIndex >= declaration.endIndex && use.text === binding.text,
  );
  const edits = [binding, ...uses].map((each) => replace(each, name));
  return [{ title: `Call the variable \`${name}\``, cost: "the static keeps its name", price: "free", edits }];
}
