import { insertAfter, wrap } from "../../../syntax/edit-builders";
import { implsOf, ownerOf, parametersOf, receiverOf, typeDefinition } from "../../../syntax/items";
import { membersOf, nameOf } from "../../../syntax/members";
import { enclosingFunction, field, isField } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { CHANGES_SIGNATURE, FREE } from "../../costs";
import { fixRule, type Proposal } from "../../fix";

/** A field or a method that is named without `self`, and a method that lacks its `self` parameter. */
export const missingSelf = fixRule({
  name: "missing-self",
  kinds: ["unknown-name"],
  propose({ diagnosis: { name, namespace, owner }, node, trees }) {
    const method = enclosingFunction(node);
    const block = ownerOf(method);
    if (namespace !== "value" || owner || !method || !block) return [];
    if (name === "self") return receiverOf(method) ? [] : addReceiver(method);
    const item = typeDefinition(trees, "Self", node);
    const isCalled = isField(node, "function");
    const members = [isCalled ? null : item, ...(item ? implsOf(trees, nameOf(item), node) : [block])].flatMap(
      membersOf,
    );
    const member = members.find((other) => nameOf(other) === node.text && (isCalled || other.type !== "function_item"));
    if (!member || member.type === "enum_variant") return [];
    const start = member.type === "field_declaration" || receiverOf(member) ? "self." : "Self::";
    if (start === "self." && !receiverOf(method)) return [];
    const doubt = node.parent?.text === `self.${name} = ${name}` ? "the field is assigned to itself" : undefined;
    return [{ title: `Write \`${start}${name}\``, ...FREE, confidence: "likely", doubt, edits: wrap(node, start, "") }];
  },
});

function addReceiver(method: SyntaxNode): Proposal[] {
  const [opening, comma] = [field(method, "parameters")?.firstChild, parametersOf(method).length > 0 ? ", " : ""];
  return ["&self", "&mut self"].map((receiver) => ({
    title: `Give \`${nameOf(method)}\` a \`${receiver}\` parameter`,
    ...CHANGES_SIGNATURE,
    edits: opening ? [insertAfter(opening, receiver + comma)] : [],
  }));
}
