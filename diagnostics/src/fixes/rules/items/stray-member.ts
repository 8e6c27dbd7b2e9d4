import { sourceOf } from "../../../syntax/code-trees";
import { indentationOf, indentUnit, insertAfter, replaceRange } from "../../../syntax/edit-builders";
import { ownerOf, typeDefinition } from "../../../syntax/items";
import { appendMembers, nameOf, topOf, traitImplementedBy } from "../../../syntax/members";
import { childOfType, closest, field, nodeAt, same } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal } from "../../fix";
import { FREE } from "../types/costs";

/** A method or a constant in a trait's `impl` that the trait does not have. */
export const strayMember: FixRule = {
  name: "stray-member",
  codes: ["E0407", "E0438"],
  propose({ problem, problems, trees }) {
    const member = closest(nodeAt(trees, problem.span), "function_item", "const_item");
    const block = ownerOf(member);
    const type = field(block, "type");
    if (!member || !block || !type) return [];
    // When the block also lacks an item, this one is that item under a wrong name.
    if (problems.some(({ code, span }) => code === "E0046" && same(closest(nodeAt(trees, span), "impl_item"), block)))
      return [];
    if (typeDefinition(trees, type.text, block)) return [moveOut(member, block, type)];
    const body = field(traitImplementedBy(trees, block), "body");
    const end = (field(member, "body") ?? childOfType(member, "="))?.startIndex;
    const declaration = `${sourceOf(member).slice(member.startIndex, end).trimEnd()};`;
    const cost = "every implementation must have it";
    return body
      ? [
          {
            title: `Declare \`${nameOf(member)}\` in the trait`,
            price: "signature",
            cost,
            edits: appendMembers(body, [declaration]),
          },
        ]
      : [];
  },
};

function moveOut(member: SyntaxNode, block: SyntaxNode, type: SyntaxNode): Proposal {
  const first = topOf(member);
  const source = sourceOf(member);
  const header = `impl${field(block, "type_parameters")?.text ?? ""} ${type.text}`;
  const indentation = indentationOf(block);
  const text = `\n\n${indentation}${header} {\n${indentation}${indentUnit(block)}${source.slice(first.startIndex, member.endIndex)}\n${indentation}}`;
  return {
    title: `Move \`${nameOf(member)}\` to an \`impl ${type.text}\` block`,
    ...FREE,
    confidence: "unlikely",
    edits: [
      replaceRange(member, source.slice(0, first.startIndex).trimEnd().length, member.endIndex, ""),
      insertAfter(block, text),
    ],
  };
}
