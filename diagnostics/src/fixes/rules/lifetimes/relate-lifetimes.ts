import { addOutlives } from "../../../syntax/lifetime-slots";
import { distinctNodes } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { fixRule, type Proposal } from "../../fix";

/** Of the two lifetimes that the compiler names, either may be the one that has to outlive the other. */
export const relateLifetimes = fixRule({
  name: "relate-lifetimes",
  kinds: ["unrelated-lifetimes"],
  propose({ diagnosis, trees }) {
    const [a, b] = distinctNodes(diagnosis.lifetimesAt.map((place) => trees.nodeAt(place)));
    const outlives = (longer: SyntaxNode, { text }: SyntaxNode): Proposal => ({
      title: `Require \`${longer.text}: ${text}\``,
      cost: "changes the declaration",
      price: "signature",
      edits: addOutlives(longer, text),
    });
    return a && b ? [outlives(b, a), outlives(a, b)] : [];
  },
});
