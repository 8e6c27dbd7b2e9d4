import { keepOnly, suffix } from "../../../syntax/edit-builders";
import { closest } from "../../../syntax/navigation";
import { quoted } from "../../../syntax/places";
import { isFuture } from "../../../syntax/type-queries";
import { FREE } from "../../costs";
import { fixRule } from "../../fix";

/** A `?` on a value that cannot fail, or not yet, or that is wanted whole. */
export const needlessQuestionMark = fixRule({
  name: "needless-question-mark",
  kinds: ["type-mismatch", "unmet-bound"],
  propose({ diagnosis, node }) {
    const attempt = closest(node, "try_expression");
    const operand = attempt?.firstNamedChild;
    const isNeedless =
      diagnosis.kind === "type-mismatch" ? diagnosis.endsInQuestionMark : diagnosis.trait.name === "Try";
    if (!attempt || !operand || !isNeedless) return [];
    return diagnosis.kind === "unmet-bound" && isFuture(diagnosis.type)
      ? [{ title: `Await ${quoted(operand)}`, ...FREE, edits: suffix(operand, ".await") }]
      : [{ title: "Remove the `?`", ...FREE, edits: keepOnly(attempt, operand) }];
  },
});
