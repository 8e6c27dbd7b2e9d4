import { replace } from "../../../syntax/edit-builders";
import { rootsMentioning } from "../../../syntax/items";
import { nameOf, removeGeneric } from "../../../syntax/members";
import { closest, contains, descendants, field, nodeAt, partsOf } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";
import { dropLifetimeArguments, freshLifetime } from "./lifetime-slots";

/** A lifetime is declared where it must not be: twice, unused, or under a reserved name. */
export const misdeclaredLifetime: FixRule = {
  name: "misdeclared-lifetime",
  codes: ["E0262", "E0392", "E0496", "E0637"],
  propose({ problem, trees }) {
    const site = nodeAt(trees, problem.span);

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
