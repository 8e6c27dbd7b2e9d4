import { callersOf } from "../../../syntax/calls";
import { wrap } from "../../../syntax/edit-builders";
import { contains, enclosingFunction } from "../../../syntax/navigation";
import { BOXES } from "../../costs";
import { fixRule } from "../../fix";

/** An `async fn` that calls itself. */
export const recursiveAsync = fixRule({
  name: "recursive-async",
  kinds: ["recursive-async"],
  propose({ node, trees }) {
    const callable = enclosingFunction(node);
    const calls = callable ? callersOf(trees, callable).filter((call) => contains(callable, call.node)) : [];
    return [
      { title: "Box the recursive call", ...BOXES, edits: calls.flatMap((call) => wrap(call.node, "Box::pin(", ")")) },
    ];
  },
});
