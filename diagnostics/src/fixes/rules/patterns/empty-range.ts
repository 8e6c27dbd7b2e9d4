import { replace } from "../../../syntax/edit-builders";
import { closest } from "../../../syntax/navigation";
import { fixRule } from "../../fix";
import { quoted } from "../../quoted";

export const emptyRange = fixRule({
  name: "empty-range",
  kinds: ["empty-range"],
  propose({ node }) {
    const [low, operator, high] = closest(node, "range_pattern")?.children ?? [];
    if (!low || !operator || !high) return [];
    const [title, cost, edits] =
      low.text === high.text
        ? ["Include the end of the range", `the arm matches ${quoted(low.text)}`, [replace(operator, "..=")]]
        : [
            "Swap the ends of the range",
            "the arm matches the values between them",
            [replace(low, high.text), replace(high, low.text)],
          ];
    return [{ title, cost, price: "behaviour", edits }];
  },
});
