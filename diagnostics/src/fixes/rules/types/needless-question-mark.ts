import { canAwait } from "../../../syntax/asynchrony";
import { keepOnly } from "../../../syntax/edit-builders";
import { closest } from "../../../syntax/navigation";
import { isFuture } from "../../../syntax/type-queries";
import { FREE } from "../../costs";
import { fixRule } from "../../fix";
import { mayBeFuture } from "../concurrency/missing-await";

/** A `?` on a value that cannot fail, or that is wanted whole. */
export const needlessQuestionMark = fixRule({
  name: "needless-question-mark",
  kinds: ["type-mismatch", "unmet-bound"],
  propose({ diagnosis, node, trees }) {
    const attempt = closest(node, "try_expression");
    const operand = attempt?.firstNamedChild;
    const isNeedless =
      diagnosis.kind === "type-mismatch" ? diagnosis.endsInQuestionMark : diagnosis.trait.name === "Try";
    if (!attempt || !operand || !isNeedless) return [];
    if (diagnosis.kind === "unmet-bound" && isFuture(diagnosis.type)) return [];
    const mayBeLazy = diagnosis.kind === "unmet-bound" && canAwait(attempt) && mayBeFuture(trees, diagnosis.type);
    const doubt = mayBeLazy ? "the value may be a future, which does nothing until it is awaited" : undefined;
    return [{ title: "Remove the `?`", ...FREE, doubt, edits: keepOnly(attempt, operand) }];
  },
});
