import { suffix } from "../../../syntax/edit-builders";
import { quoted } from "../../../syntax/places";
import type { FixRule } from "../../fix";
import { UNOPENED_CODES, unopenedValues } from "../types/unopened-value";

/** An `Option` or a `Result` that is used as its value, where the user may know that there is one. */
export const unwrap: FixRule = {
  name: "unwrap",
  codes: UNOPENED_CODES,
  propose: (context) =>
    unopenedValues(context)
      .filter(({ container }) => container !== "Future")
      .slice(0, 1)
      .map(({ node, container }) => ({
        title: `Unwrap ${quoted(node)}`,
        price: "behaviour",
        cost: container === "Option" ? "panics on `None`" : "panics on an error",
        scaffold: true,
        edits: suffix(node, ".unwrap()"),
      })),
};
