import { freshName } from "../../../syntax/bindings";
import { removeFromList, replace } from "../../../syntax/edit-builders";
import { nameOf } from "../../../syntax/members";
import { closest } from "../../../syntax/navigation";
import { fixRule, type Proposal } from "../../fix";
import { quoted } from "../../quoted";
import { addGuard, bindsNothingUsed } from "./pattern-parts";

export const repeatedName = fixRule({
  name: "repeated-name",
  kinds: ["repeated-name"],
  propose({ diagnosis, node }) {
    if (diagnosis.of === "field") {
      const part = closest(node, "field_pattern");
      if (!part || !bindsNothingUsed(part)) return [];
      return [
        {
          title: `Remove the second ${quoted(nameOf(part))}`,
          cost: "nothing uses it",
          price: "free",
          edits: [removeFromList(part)],
        },
      ];
    }
    if (node.type !== "identifier") return [];
    const name = freshName(node.text, node);
    const cost = `\`${node.text}\` now means the first`;
    const rename: Proposal = {
      title: `Call the second one \`${name}\``,
      cost,
      price: "behaviour",
      edits: [replace(node, name)],
    };
    const arm = closest(node, "match_pattern")?.parent;
    if (!arm) return [rename];
    const edits = [...rename.edits, ...addGuard(arm, `${node.text} == ${name}`)];
    return [
      { title: "Compare the two values in a guard", cost: "the arm matches when they are equal", price: "free", edits },
      rename,
    ];
  },
});
