import { sourceOf } from "../../../syntax/code-trees";
import { indentationOf, indentUnit, insertAfter, replaceRange } from "../../../syntax/edit-builders";
import { ownerOf, typeDefinition } from "../../../syntax/items";
import { appendMembers, memberNamed, membersOf, nameOf, topOf, traitImplementedBy } from "../../../syntax/members";
import { childOfType, closest, field, nodeAt, same } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { fixRule, type Proposal } from "../../fix";

/** A method or a constant in a trait's `impl` that the trait does not have. */
export const strayMember = fixRule({
  name: "stray-member",
  kinds: ["unknown-name"],
  propose({ diagnoses, node: member, trees }) {
    const block = /^(function|const)_item$/.test(member.type) ? ownerOf(member) : null;
    const type = field(block, "type");
    if (!block || !type) return [];
    // When the block also lacks an item, this one is that item under a wrong name.
    if (diagnoses.ofKind("missing-trait-items").some(({ at }) => same(closest(nodeAt(trees, at), "impl_item"), block)))
      return [];
    const trait = traitImplementedBy(trees, block);
    const overridesAll = trait && membersOf(trait).every((declared) => memberNamed(block, nameOf(declared)));
    const doubt = overridesAll ? undefined : "it may be meant to replace one of the trait's defaults";
    if (typeDefinition(trees, type.text, block)) return [{ ...moveOut(member, block, type), doubt }];
    const [body, end] = [field(trait, "body"), (field(member, "body") ?? childOfType(member, "="))?.startIndex];
    const edits = body ? appendMembers(body, [`${sourceOf(member).slice(member.startIndex, end).trimEnd()};`]) : [];
    return [
      {
        title: `Declare \`${nameOf(member)}\` in the trait`,
        price: "signature",
        cost: "every implementation must have it",
        doubt,
        edits,
      },
    ];
  },
});

function moveOut(member: SyntaxNode, block: SyntaxNode, type: SyntaxNode): Proposal {
  const [source, start, indentation] = [sourceOf(member), topOf(member).startIndex, indentationOf(block)];
  const header = `impl${field(block, "type_parameters")?.text ?? ""} ${type.text}`;
  const text = `\n\n${indentation}${header} {\n${indentation}${indentUnit(block)}${source.slice(start, member.endIndex)}\n${indentation}}`;
  const edits = [
    replaceRange(member, source.slice(0, start).trimEnd().length, member.endIndex, ""),
    insertAfter(block, text),
  ];
  const title = `Move \`${nameOf(member)}\` to an \`impl ${type.text}\` block`;
  return { title, price: "free", cost: "users of the trait do not see it", confidence: "unlikely", edits };
}
