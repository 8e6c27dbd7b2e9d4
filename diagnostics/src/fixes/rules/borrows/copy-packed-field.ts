import { methodCallOn } from "../../../syntax/calls";
import { wrap } from "../../../syntax/edit-builders";
import { childOfType, field, nodeAt } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";
import { quoted } from "../../suggestion-titles";

/** A field of a packed struct is borrowed, and may not be aligned. */
export const copyPackedField: FixRule = {
  name: "copy-packed-field",
  codes: ["E0793"],
  propose({ problem, trees }) {
    const site = nodeAt(trees, problem.span);
    const place = site?.type === "reference_expression" ? field(site, "value") : site;
    // A change to the copy would be lost.
    if (place?.type !== "field_expression" || childOfType(site, "mutable_specifier") || methodCallOn(place)) return [];
    return [
      {
        title: `Borrow a copy of ${quoted(place.text)}`,
        cost: "copies the field",
        price: "copy",
        edits: wrap(place, "{ ", " }"),
      },
    ];
  },
};
