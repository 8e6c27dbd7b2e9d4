import { insertAfter, replaceRange, suffix } from "../../../syntax/edit-builders";
import { closest, field, nodeAt } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { bindsNothingUsed, elementsOf } from "./pattern-parts";

/** A pattern has more or fewer parts than the variant or array that it matches. */
export const patternLength: FixRule = {
  name: "pattern-length",
  codes: ["E0023", "E0527", "E0528", "E0730"],
  propose({ problem, trees }) {
    const pattern = closest(
      nodeAt(trees, problem.span),
      problem.code === "E0023" ? "tuple_struct_pattern" : "slice_pattern",
    );
    if (!pattern) return [];
    if (problem.code === "E0730") {
      const array = field(closest(pattern, "match_expression", "let_condition"), "value");
      return array
        ? [
            {
              title: `Match on ${quoted(array.text)} as a slice`,
              cost: "the length is tested at run time",
              price: "free",
              edits: suffix(array, "[..]"),
            },
          ]
        : [];
    }
    const [written = 0, wanted = 0] = problem.message.match(/\b\d+\b/g)?.map(Number) ?? [];
    const parts = elementsOf(pattern).filter((part) => !part.text.endsWith(".."));
    const [last, lastKept] = [parts.at(-1), parts[wanted - 1]];
    if (!last) return [];
    if (written < wanted) {
      return [
        {
          title: "Ignore the remaining parts with `..`",
          cost: "the pattern names only the first parts",
          price: "conversion",
          edits: [insertAfter(last, ", ..")],
        },
      ];
    }
    const surplus = parts.slice(wanted);
    if (!lastKept || !surplus.every(bindsNothingUsed)) return [];
    const edits = [replaceRange(pattern, lastKept.endIndex, last.endIndex, "")];
    return [
      {
        title: `Remove ${quoted(surplus.map((part) => part.text).join(", "))} from the pattern`,
        cost: "nothing uses it",
        price: "free",
        edits,
      },
    ];
  },
};
