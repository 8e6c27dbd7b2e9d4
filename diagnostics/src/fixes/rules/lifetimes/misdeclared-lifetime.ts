import { replace, replaceRange } from "../../../syntax/edit-builders";
import { rootsMentioning } from "../../../syntax/items";
import { nameOf, removeGeneric } from "../../../syntax/members";
import { closest, contains, descendants, field, nodeAt, partsOf } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal } from "../../fix";
import { dropLifetimeArguments, freshLifetime } from "./lifetime-slots";

/** A lifetime is declared or passed where it must not be: twice, unused, or under a reserved name. */
export const misdeclaredLifetime: FixRule = {
  name: "misdeclared-lifetime",
  codes: ["E0107", "E0262", "E0392", "E0496", "E0637", "E0794"],
  propose({ problem, trees }) {
    const site = nodeAt(trees, problem.span);
    if (problem.code === "E0794" || problem.code === "E0107") return leaveOutArguments(site, problem.message);
    const parameter = closest(site, "lifetime_parameter");
    const item = parameter?.parent?.parent;
    const name = field(parameter, "name")?.text;
    if (!parameter || !item || !name) return [];
    if (name === "'_") {
      const fresh = freshLifetime(item);
      const edits = descendants(item, "lifetime")
        .filter((use) => use.text === name && !contains(field(item, "body"), use))
        .map((use) => replace(use, fresh));
      return [{ title: `Call the lifetime \`${fresh}\``, cost: "no cost at run time", price: "free", edits }];
    }
    const isOnlyOne = partsOf(parameter.parent).filter((each) => each.text.startsWith("'")).length === 1;
    const uses =
      problem.code === "E0392" && isOnlyOne
        ? rootsMentioning(trees, nameOf(item), item).flatMap((root) => dropLifetimeArguments(root, nameOf(item)))
        : [];
    const cost =
      problem.code === "E0392" ? "nothing uses it" : `\`${name}\` now means the one that is already in scope`;
    return [
      {
        title: `Remove the parameter \`${name}\``,
        cost,
        price: "signature",
        edits: [removeGeneric(parameter), ...uses],
      },
    ];
  },
};

function leaveOutArguments(site: SyntaxNode | null, message: string): Proposal[] {
  const list = field(closest(site, "generic_function"), "type_arguments");
  const lifetimes = partsOf(list).filter((argument) => argument.type === "lifetime");
  const [first, next] = [lifetimes[0], partsOf(list)[lifetimes.length]];
  if (!list || !first || !message.includes("lifetime argument")) return [];
  const edit = next
    ? replaceRange(list, first.startIndex, next.startIndex, "")
    : replaceRange(list, (list.previousSibling ?? list).startIndex, list.endIndex, "");
  return [{ title: "Let the compiler infer the lifetimes", cost: "no cost at run time", price: "free", edits: [edit] }];
}
