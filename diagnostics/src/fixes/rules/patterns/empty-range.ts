import { replace } from "../../../syntax/edit-builders";
import { closest, nodeAt } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";
import { quoted } from "../../suggestion-titles";

/** A range pattern runs backwards, or excludes its only value. */
export const emptyRange: FixRule = {
  name: "empty-range",
  codes: ["E0030", "E0579"],
  propose({ problem, trees }) {
    const range = closest(nodeAt(trees, problem.span), "range_pattern");
    const [low, operator, high] = range?.children ?? [];
    if (!low || !operator || !high) return [];
    if (low.text === high.text) {
      return [
        {
          title: "Include the end of the range",
          cost: `the arm matches ${quoted(low.text)}`,
          price: "behaviour",
          edits: [replace(operator, "..=")],
        },
      ];
    }
    const edits = [replace(low, high.text), replace(high, low.text)];
    return [
      { title: "Swap the ends of the range", cost: "the arm matches the values between them", price: "free", edits },
    ];
  },
};
