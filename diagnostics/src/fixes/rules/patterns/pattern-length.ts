import { insertAfter, replaceRange, suffix } from "../../../syntax/edit-builders";
import { closest, field } from "../../../syntax/navigation";
import { elementsOf } from "../../../syntax/patterns";
import { fixRule } from "../../fix";
import { quoted } from "../../quoted";
import { bindsNothingUsed } from "./pattern-parts";

export const patternLength = fixRule({
  name: "pattern-length",
  kinds: ["pattern-length"],
  propose({ diagnosis: { of, wanted }, node }) {
    const pattern = closest(node, of === "variant" ? "tuple_struct_pattern" : "slice_pattern");
    const array = field(closest(pattern, "match_expression", "let_condition"), "value");
    if (wanted === undefined) {
      const cost = "the length is tested at run time";
      return array
        ? [{ title: `Match on ${quoted(array.text)} as a slice`, cost, price: "free", edits: suffix(array, "[..]") }]
        : [];
    }
    const parts = elementsOf(pattern).filter((part) => !part.text.endsWith(".."));
    const [last, lastKept, surplus] = [parts.at(-1), parts[wanted - 1], parts.slice(wanted)];
    if (!last) return [];
    if (parts.length < wanted) {
      const cost = "the pattern names only the first parts";
      return [
        {
          title: "Ignore the remaining parts with `..`",
          cost,
          price: "conversion",

          edits: [insertAfter(last, ", ..")],
        },
      ];
    }
    if (!lastKept || !surplus.every(bindsNothingUsed)) return [];
    const title = `Remove ${quoted(surplus.map((part) => part.text).join(", "))} from the pattern`;
    return [
      {
        title,
        cost: "nothing uses it",
        price: "free",

        edits: [replaceRange(last, lastKept.endIndex, last.endIndex, "")],
      },
    ];
  },
});
