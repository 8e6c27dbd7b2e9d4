import { replace } from "../../../syntax/edit-builders";
import { dropLifetimeArguments, freshLifetime, lifetimesOf } from "../../../syntax/lifetime-slots";
import { removeGeneric } from "../../../syntax/members";
import { closest, contains, descendants, field } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { fixRule } from "../../fix";

export const misdeclaredLifetime = fixRule({
  name: "misdeclared-lifetime",
  kinds: ["misdeclared-lifetime"],
  propose({ diagnosis: { name, fault }, node, trees }) {
    const usesIn = (scope: SyntaxNode): SyntaxNode[] =>
      descendants(scope, "lifetime").filter(({ text }) => text === name);
    if (fault === "unconstrained") {
      // A result that borrows from none of the inputs can only borrow from static data.
      const edits = usesIn(node).map((use) => replace(use, "'static"));
      return [
        { title: `Use \`'static\` instead of \`${name}\``, cost: "changes the declaration", price: "signature", edits },
      ];
    }
    const parameter = closest(node, "lifetime_parameter");
    const item = parameter?.parent?.parent;
    if (!parameter || !item) return [];
    if (name === "'_") {
      const fresh = freshLifetime(item);
      const edits = usesIn(item).flatMap((use) => (contains(field(item, "body"), use) ? [] : replace(use, fresh)));
      return [{ title: `Call the lifetime \`${fresh}\``, cost: "no cost at run time", price: "free", edits }];
    }
    const mentions = fault === "unused" && lifetimesOf(item).length === 1 ? dropLifetimeArguments(trees, item) : [];
    const cost = fault === "unused" ? "nothing uses it" : `\`${name}\` now means the one that is already in scope`;
    return [
      {
        title: `Remove the parameter \`${name}\``,
        cost,
        price: "signature",
        edits: [removeGeneric(parameter), ...mentions],
      },
    ];
  },
});
