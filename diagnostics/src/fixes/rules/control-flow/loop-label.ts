import { insertAfter, insertBefore } from "../../../syntax/edit-builders";
import { LOOPS } from "../../../syntax/effects";
import { ancestors, childOfType, closest, contains, nodeAt } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";

/** A `break` or `continue` names a label that no loop has, or needs one and names none. */
export const loopLabel: FixRule = {
  name: "loop-label",
  codes: ["E0426", "E0590", "E0695"],
  propose({ problem, trees }) {
    const exit = closest(nodeAt(trees, problem.span), "break_expression", "continue_expression");
    const keyword = exit?.firstChild;
    if (!exit || !keyword) return [];
    const around = ancestors(exit).filter((node) =>
      contains(closest(exit, "closure_expression", "function_item"), node),
    );
    const loops = around.filter((node) => LOOPS.includes(node.type));
    const written = childOfType(exit, "label")?.text;
    // A label is written in order to leave more than the innermost loop.
    const loop = written ? loops.findLast((each) => !childOfType(each, "label")) : loops[0];
    if (!loop) return [];
    const present = childOfType(loop, "label")?.text;
    const label = written ?? present ?? "'outer";
    const edits = [
      ...(present ? [] : [insertBefore(loop, `${label}: `)]),
      ...(written ? [] : [insertAfter(keyword, ` ${label}`)]),
    ];
    const title = written ? `Label the outer loop \`${label}\`` : `Name the loop in \`${keyword.text} ${label}\``;
    return [{ title, cost: "check that this is the loop you meant", price: "conversion", edits }];
  },
};
