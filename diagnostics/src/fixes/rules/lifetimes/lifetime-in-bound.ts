import type { Edit } from "../../../compiler/problem";
import { addGenericParameter, insertAfter, replace } from "../../../syntax/edit-builders";
import { FUNCTION_ITEMS, ownerOf, TYPE_ITEMS } from "../../../syntax/items";
import { childOfType, closest, descendants, field, labelledNodes, nodeAt } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal, RuleContext } from "../../fix";
import { addOutlives, elidedIn, freshLifetime, lifetimesInScope, writeLifetime } from "./lifetime-slots";

/** A bound, an `impl` or a trait object leaves out a lifetime, or a relation between two, that cannot be inferred there. */
export const lifetimeInBound: FixRule = {
  name: "lifetime-in-bound",
  codes: ["E0227", "E0228", "E0478", "E0491", "E0581", "E0582", "E0637", "E0803", null],
  propose(context) {
    const site = nodeAt(context.trees, context.problem.span);
    const item = closest(site, ...TYPE_ITEMS, ...FUNCTION_ITEMS, "impl_item", "trait_item", "type_item");
    if (!site || !item || (context.problem.code === null && !context.problem.message.includes("associated type")))
      return [];
    switch (context.problem.code) {
      case "E0227":
      case "E0228":
        return lifetimesInScope(site).map((name) =>
          proposal(`Bound the trait object by \`${name}\``, [insertAfter(site, ` + ${name}`)]),
        );
      case "E0478":
      case "E0491":
        return relate(context);
      case "E0581":
      case "E0582":
        return unconstrained(site, /`('\w+)`/.exec(context.problem.message)?.[1]);
      case "E0803": {
        const block = closest(item, "impl_item");
        const slots = elidedIn(context.trees, field(block, "trait"));
        const results = elidedIn(context.trees, field(item, "return_type"));
        const names = slots.length > 0 ? lifetimesInScope(block) : [];
        return names.map((name) =>
          proposal(
            `Use \`${name}\` in the trait's arguments`,
            [...slots, ...results].map((slot) => writeLifetime(slot, name)),
          ),
        );
      }
      default: {
        const reference = closest(site, "reference_type");
        const owner = item.type === "type_item" ? ownerOf(item) : item;
        if (!reference || !owner || childOfType(reference, "lifetime")) return [];
        const [declared] = lifetimesInScope(owner);
        const name = declared ?? freshLifetime(owner);
        return [
          proposal(`Name the lifetime \`${name}\``, [
            ...(declared ? [] : addGenericParameter(owner, name)),
            writeLifetime(reference, name),
          ]),
        ];
      }
    }
  },
};

function proposal(title: string, edits: Edit[]): Proposal {
  return { title, cost: "changes the declaration", price: "signature", edits };
}

/** The notes name two lifetimes; either may be the one that has to outlive the other. */
function relate({ problem, trees }: RuleContext): Proposal[] {
  const [a, b] = labelledNodes(trees, problem, /lifetime `'\w+` as defined here/);
  if (!a || !b) return [];
  return [
    [b, a],
    [a, b],
  ].flatMap(([longer, shorter]) => {
    const edits = longer && shorter ? addOutlives(longer, shorter.text) : [];
    return edits.length > 0 ? [proposal(`Require \`${longer?.text}: ${shorter?.text}\``, edits)] : [];
  });
}

/** A result that borrows from none of the inputs can only borrow from static data. */
function unconstrained(site: SyntaxNode, name: string | undefined): Proposal[] {
  const uses = descendants(site, "lifetime").filter((lifetime) => lifetime.text === name);
  return uses.length > 0
    ? [
        proposal(
          `Use \`'static\` instead of \`${name}\``,
          uses.map((use) => replace(use, "'static")),
        ),
      ]
    : [];
}
