import type { Problem } from "../../../compiler/problem";
import { typeDefinition } from "../../../syntax/items";
import { appendMembers, membersOf, nameOf } from "../../../syntax/members";
import { closest, field, nodeAt } from "../../../syntax/navigation";
import { quotedIn } from "../../../syntax/places";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { FixRule } from "../../fix";
import { UNFINISHED } from "./unfinished";

/** A `match` that does not cover every value. */
export const missingArms: FixRule = {
  name: "missing-arms",
  codes: ["E0004"],
  propose({ problem, trees }) {
    const match = closest(nodeAt(trees, problem.span), "match_expression");
    const body = field(match, "body");
    if (!match || !body) return [];
    const listed = problem.message.endsWith("not covered") ? quotedIn(problem.message) : [];
    const patterns = / more not covered|is non-empty/.test(problem.message)
      ? unmatchedVariants(match, problem, trees)
      : listed;
    const arms = patterns.map((pattern) => `${pattern.replace(/^&(mut )?/, "").replace(/^main::/, "")} => todo!()`);
    const title = arms.length === 1 ? "Add the missing arm" : `Add the ${arms.length} missing arms`;
    return arms.length > 0 ? [{ title, ...UNFINISHED, edits: appendMembers(body, arms, ",") }] : [];
  },
};

/** The compiler names only the first three. */
function unmatchedVariants(match: SyntaxNode, problem: Problem, trees: SyntaxTrees): string[] {
  const type = quotedIn(
    problem.notes.find(({ message }) => message.startsWith("the matched value is of type"))?.message ?? "",
  )[0];
  const item = typeDefinition(trees, type ?? "", match);
  if (item?.type !== "enum_item") return ["_"];
  const matched = membersOf(match).flatMap((arm) => field(arm, "pattern")?.text.match(/\w+/g) ?? []);
  return membersOf(item)
    .filter((variant) => !matched.includes(nameOf(variant)))
    .map((variant) => {
      const fields = field(variant, "body")?.text[0];
      return `${nameOf(item)}::${nameOf(variant)}${fields === "(" ? "(..)" : fields === "{" ? " { .. }" : ""}`;
    });
}
