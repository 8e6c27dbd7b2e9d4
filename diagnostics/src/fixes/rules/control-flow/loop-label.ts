import { insertAfter, insertBefore } from "../../../syntax/edit-builders";
import { LOOPS } from "../../../syntax/effects";
import { ancestors, childOfType, closest, contains } from "../../../syntax/navigation";
import { fixRule } from "../../fix";

export const loopLabel = fixRule({
  name: "loop-label",
  kinds: ["missing-label"],
  propose({ node }) {
    const exit = closest(node, "break_expression", "continue_expression");
    const keyword = exit?.firstChild;
    if (!exit || !keyword) return [];
    const scope = closest(exit, "closure_expression", "function_item");
    const loops = ancestors(exit).filter((each) => LOOPS.includes(each.type) && contains(scope, each));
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
    const isPlain = loops.length <= 2 && (!written || loops.every((each) => !childOfType(each, "label")));
    const doubt = isPlain ? undefined : "another of the loops may be the one that was meant";
    return [{ title, cost: "no cost at run time", price: "conversion", doubt, edits }];
  },
});
