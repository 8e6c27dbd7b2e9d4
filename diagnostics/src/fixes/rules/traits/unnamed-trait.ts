import { baseTypeName, implsOf, itemsNamed } from "../../../syntax/items";
import { makeTraitImpl, memberNamed, membersOf, nameOf } from "../../../syntax/members";
import { field } from "../../../syntax/navigation";
import { fixRule, type Proposal } from "../../fix";

/** A type has a trait's methods in a plain `impl`, as if having them were enough. */
export const unnamedTrait = fixRule({
  name: "unnamed-trait",
  kinds: ["unmet-bound"],
  propose({ diagnosis: { type, trait }, node, trees }) {
    const [name, [declaration]] = [baseTypeName(type.text), itemsNamed(trees, trait.name, ["trait_item"], node)];
    return (declaration ? implsOf(trees, name, node) : []).flatMap((block): Proposal[] => {
      const members = membersOf(block);
      const areTheTraits = members.length > 0 && members.every((member) => memberNamed(declaration, nameOf(member)));
      if (field(block, "trait") || !areTheTraits) return [];
      const [title, cost] = [`Make it \`impl ${trait.name} for ${name}\``, "its methods need the trait in scope"];
      return [{ title, price: "free", cost, confidence: "likely", edits: makeTraitImpl(block, trait.name) }];
    });
  },
});
