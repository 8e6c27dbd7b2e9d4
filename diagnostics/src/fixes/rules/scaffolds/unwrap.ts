import { suffix } from "../../../syntax/edit-builders";
import { quoted } from "../../../syntax/places";
import { UNFINISHED } from "../../costs";
import { fixRule } from "../../fix";
import { UNOPENED_KINDS, unopenedValues } from "../types/unopened-value";

/** An `Option` or a `Result` that is used as its value, where the user may know that there is one. */
export const unwrap = fixRule({
  name: "unwrap",
  kinds: UNOPENED_KINDS,
  propose(mistake) {
    const value = unopenedValues(mistake).find(({ container }) => container !== "Future");
    const cost = value?.container === "Option" ? "panics on `None`" : "panics on an error";
    return value
      ? [{ title: `Unwrap ${quoted(value.node)}`, ...UNFINISHED, cost, edits: suffix(value.node, ".unwrap()") }]
      : [];
  },
});
