import { replace, wrap } from "../../../syntax/edit-builders";
import { typeDefinition } from "../../../syntax/items";
import { field, nodeAt } from "../../../syntax/navigation";
import { quotedIn } from "../../../syntax/places";
import { isReference } from "../../../syntax/printed-types";
import type { FixRule } from "../../fix";
import { FREE } from "../types/costs";

/** `a += b` on a type that has only `+`. */
export const operatorAssignment: FixRule = {
  name: "operator-assignment",
  codes: ["E0368"],
  propose({ problem, trees }) {
    const node = nodeAt(trees, problem.span);
    const [left, operator, right] = [field(node, "left"), field(node, "operator"), field(node, "right")];
    const type = quotedIn(problem.message)[1] ?? "";
    // The left side is written twice, so it must do nothing.
    if (
      !left ||
      !operator ||
      !right ||
      !/^[\w.]+$/.test(left.text) ||
      !typeDefinition(trees, type, node) ||
      isReference(type)
    )
      return [];
    const plain = operator.text.slice(0, -1);
    const edits = [
      replace(operator, `= ${left.text} ${plain}`),
      ...(right.type === "binary_expression" ? wrap(right, "(", ")") : []),
    ];
    return [{ title: `Write \`${left.text} = ${left.text} ${plain} …\``, ...FREE, edits }];
  },
};
