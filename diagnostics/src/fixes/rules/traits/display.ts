import type { Edit, Problem } from "../../../compiler/problem";
import { baseTypeName, typeDefinition } from "../../../syntax/items";
import { genericsOf, insertItemAfter, nameOf, typeParameterNamed } from "../../../syntax/members";
import { closest, nodeAt } from "../../../syntax/navigation";
import { withoutReferences } from "../../../syntax/printed-types";
import type { SyntaxTrees } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal } from "../../fix";
import { deriveThroughout } from "./derives";
import { implHeader } from "./impl-header";
import { unmetBounds } from "./unmet-bounds";

/** A value that has no `Display` is printed with `{}`. */
export const display: FixRule = {
  name: "display",
  codes: ["E0277", "E0599"],
  propose(context) {
    const { problem, trees } = context;
    const type = unmetBounds(context).find(({ trait }) => baseTypeName(trait) === "Display")?.type;
    const node = nodeAt(trees, problem.span);
    if (!type || !node || !problem.span || typeParameterNamed(withoutReferences(type), node)) return [];
    const item = typeDefinition(trees, type, node);
    const derived = item ? deriveThroughout([item], ["Debug"], trees) : [];
    const placeholder = placeholderFor(problem, trees);
    const proposals: Proposal[] = [];
    if (placeholder && !type.startsWith("()")) {
      const title = `Print with \`{:?}\`${derived.length > 0 ? ", and derive `Debug`" : ""}`;
      proposals.push({ title, price: "conversion", cost: "shows the value as code", edits: [placeholder, ...derived] });
    }
    if (item && genericsOf(item).every(({ type: kind }) => kind === "lifetime_parameter")) {
      const method = `\tfn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {\n\t\tstd::fmt::Debug::fmt(self, f)\n\t}`;
      proposals.push({
        title: `Implement \`Display\` for \`${nameOf(item)}\` by way of \`Debug\``,
        price: "behaviour",
        cost: "shows the value as code until you word it",
        edits: [...derived, insertItemAfter(item, `${implHeader(item, "std::fmt::Display")} {\n${method}\n}`)],
      });
    }
    return proposals;
  },
};

/** The edit that turns the `{}` which the compiler points at into `{:?}`. */
function placeholderFor(problem: Problem, trees: SyntaxTrees): Edit | null {
  const label = problem.labels.find(
    (each) => /^\{[^{}]*\}$/.test(trees.textOf(each)) && closest(nodeAt(trees, each), "string_literal"),
  );
  if (!label) return null;
  return {
    file: label.file,
    start: label.end - 1,
    end: label.end - 1,
    text: trees.textOf(label).includes(":") ? "?" : ":?",
  };
}
