import { typeDefinition } from "../../../syntax/items";
import { appendMembers, membersOf, nameOf } from "../../../syntax/members";
import { closest, field } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { UNFINISHED } from "../../costs";
import { fixRule } from "../../fix";

const REST_OF = new Map([
  ["(", "(..)"],
  ["{", " { .. }"],
]);

/** A `match` that does not cover every value. */
export const missingArms = fixRule({
  name: "missing-arms",
  kinds: ["missing-arms"],
  propose({ diagnosis, node, trees }) {
    const match = closest(node, "match_expression");
    const body = field(match, "body");
    if (!match || !body) return [];
    const patterns =
      diagnosis.patterns ?? unmatchedVariants(match, typeDefinition(trees, diagnosis.type?.text ?? "", match));
    const arms = patterns.map((pattern) => `${pattern.replace(/^&(mut )?/, "").replace(/^main::/, "")} => todo!()`);
    const title = arms.length === 1 ? "Add the missing arm" : `Add the ${arms.length} missing arms`;
    return arms.length > 0 ? [{ title, ...UNFINISHED, edits: appendMembers(body, arms, ",") }] : [];
  },
});

function unmatchedVariants(match: SyntaxNode, item: SyntaxNode | null): string[] {
  if (item?.type !== "enum_item") return ["_"];
  const matched = membersOf(match).flatMap((arm) => field(arm, "pattern")?.text.match(/\w+/g) ?? []);
  return membersOf(item)
    .filter((variant) => !matched.includes(nameOf(variant)))
    .map((variant) => `${nameOf(item)}::${nameOf(variant)}${REST_OF.get(field(variant, "body")?.text[0] ?? "") ?? ""}`);
}
