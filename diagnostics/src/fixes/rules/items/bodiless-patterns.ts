import { namesBoundBy } from "../../../syntax/bindings";
import { replaceRange } from "../../../syntax/edit-builders";
import { closest, field, nodeAt } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";
import { FREE } from "../types/costs";

/** A pattern for a parameter in a signature that has no body to bind it in. */
export const bodilessPatterns: FixRule = {
  name: "bodiless-patterns",
  codes: ["E0130", "E0561", "E0642"],
  propose({ problem, trees }) {
    const parameter = closest(nodeAt(trees, problem.span), "parameter");
    const pattern = field(parameter, "pattern");
    if (!parameter || !pattern) return [];
    const [only, ...others] = namesBoundBy(pattern);
    const name = only && others.length === 0 ? only.text : "_";
    return [
      {
        title: `Name the parameter \`${name}\``,
        ...FREE,
        edits: [replaceRange(parameter, parameter.startIndex, pattern.endIndex, name)],
      },
    ];
  },
};
