import { insertBefore } from "../../../syntax/edit-builders";
import { baseTypeName, implsOf, itemsNamed } from "../../../syntax/items";
import { membersOf, nameOf, removeWord } from "../../../syntax/members";
import { childOfType, field, nodeAt } from "../../../syntax/navigation";
import type { FixRule, Proposal } from "../../fix";
import { unmetBounds } from "./unmet-bounds";

/** A type has a trait's methods in a plain `impl`, as if having them were enough. */
export const unnamedTrait: FixRule = {
  name: "unnamed-trait",
  codes: ["E0277"],
  propose(context) {
    const { problem, trees } = context;
    const near = nodeAt(trees, problem.span);
    return unmetBounds(context).flatMap(({ type, trait }) => {
      const [typeName, traitName] = [baseTypeName(type), baseTypeName(trait)];
      const declared = membersOf(itemsNamed(trees, traitName, ["trait_item"], near)[0]).map(nameOf);
      return (declared.length > 0 ? implsOf(trees, typeName, near) : []).flatMap((block): Proposal[] => {
        const [members, subject] = [membersOf(block), field(block, "type")];
        if (!subject || field(block, "trait") || members.length === 0) return [];
        if (!members.every((member) => declared.includes(nameOf(member)))) return [];
        const visibilities = members.flatMap((member) => childOfType(member, "visibility_modifier") ?? []);
        return [
          {
            title: `Make it \`impl ${traitName} for ${typeName}\``,
            price: "free",
            cost: "its methods need the trait in scope",
            confidence: "likely",
            edits: [insertBefore(subject, `${traitName} for `), ...visibilities.map(removeWord)],
          },
        ];
      });
    });
  },
};
