import { freshName } from "../../../syntax/bindings";
import { removeFromList, replace } from "../../../syntax/edit-builders";
import { closest, field, nodeAt } from "../../../syntax/navigation";
import type { FixRule, Proposal } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { addGuard, bindsNothingUsed } from "./pattern-parts";

/** One pattern or list of parameters uses a name, or a field, twice. */
export const repeatedName: FixRule = {
  name: "repeated-name",
  codes: ["E0025", "E0415", "E0416"],
  propose({ problem, trees }) {
    const site = nodeAt(trees, problem.span);
    if (!site) return [];
    if (problem.code === "E0025") {
      const part = closest(site, "field_pattern");
      if (!part || !bindsNothingUsed(part)) return [];
      return [
        {
          title: `Remove the second ${quoted(field(part, "name")?.text ?? "")}`,
          cost: "nothing uses it",
          price: "free",
          edits: [removeFromList(part)],
        },
      ];
    }
    if (site.type !== "identifier") return [];
    const name = freshName(site.text, site);
    const arm = closest(site, "match_pattern")?.parent;
    const renamed = [replace(site, name)];
    const rename: Proposal = {
      title: `Call the second one \`${name}\``,
      cost: `\`${site.text}\` now means the first`,
      price: "behaviour",
      edits: renamed,
    };
    if (!arm) return [rename];
    const edits = [...renamed, ...addGuard(arm, `${site.text} == ${name}`)];
    return [
      { title: "Compare the two values in a guard", cost: "the arm matches when they are equal", price: "free", edits },
      rename,
    ];
  },
};
