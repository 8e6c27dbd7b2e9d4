import { replace, wrap } from "../../../syntax/edit-builders";
import { typeDefinition } from "../../../syntax/items";
import { field } from "../../../syntax/navigation";
import { FREE } from "../../costs";
import { fixRule } from "../../fix";

/** `a += b` on a type that has only `+`. */
export const operatorAssignment = fixRule({
  name: "operator-assignment",
  kinds: ["wrong-operands"],
  propose({ diagnosis, node, trees }) {
    const [left, operator, right] = [field(node, "left"), field(node, "operator"), field(node, "right")];
    if (node.type !== "compound_assignment_expr" || !left || !operator || !right) return [];
    // The left side is written twice, so it must do nothing.
    if (!/^[\w.]+$/.test(left.text) || !typeDefinition(trees, diagnosis.left.name, node)) return [];
    const spelled = `= ${left.text} ${operator.text.slice(0, -1)}`;
    const edits = [replace(operator, spelled), ...(right.type === "binary_expression" ? wrap(right, "(", ")") : [])];
    return [{ title: `Write \`${left.text} ${spelled} …\``, ...FREE, edits }];
  },
});
