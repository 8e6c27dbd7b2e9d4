import { insertAfter, wrap } from "../../../syntax/edit-builders";
import { implsOf, ownerOf, parametersOf, receiverOf, typeDefinition } from "../../../syntax/items";
import { membersOf, nameOf } from "../../../syntax/members";
import { enclosingFunction, field, isField, nodeAt } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal } from "../../fix";
import { CHANGES_SIGNATURE, FREE } from "../types/costs";

/** A field or a method that is named without `self`, and a method that lacks its `self` parameter. */
export const missingSelf: FixRule = {
  name: "missing-self",
  codes: ["E0425", "E0424"],
  propose({ problem, trees }) {
    const node = nodeAt(trees, problem.span);
    const method = enclosingFunction(node);
    const owner = ownerOf(method);
    if (!node || !method || !owner) return [];
    if (problem.code === "E0424") return receiverOf(method) ? [] : addReceiver(method);
    const item = typeDefinition(trees, "Self", node);
    const blocks = item ? implsOf(trees, nameOf(item), node) : [owner];
    const isCalled = isField(node, "function");
    const members = [...(isCalled ? [] : membersOf(item)), ...blocks.flatMap(membersOf)];
    const member = members.find((other) => nameOf(other) === node.text && (isCalled || other.type !== "function_item"));
    if (!member || member.type === "enum_variant") return [];
    const start = member.type === "field_declaration" || receiverOf(member) ? "self." : "Self::";
    if (start === "self." && !receiverOf(method)) return [];
    return [{ title: `Write \`${start}${node.text}\``, ...FREE, confidence: "likely", edits: wrap(node, start, "") }];
  },
};

function addReceiver(method: SyntaxNode): Proposal[] {
  const opening = field(method, "parameters")?.firstChild;
  const comma = parametersOf(method).length > 0 ? ", " : "";
  if (!opening) return [];
  return ["&self", "&mut self"].map((receiver) => ({
    title: `Give \`${nameOf(method)}\` a \`${receiver}\` parameter`,
    ...CHANGES_SIGNATURE,
    edits: [insertAfter(opening, receiver + comma)],
  }));
}
