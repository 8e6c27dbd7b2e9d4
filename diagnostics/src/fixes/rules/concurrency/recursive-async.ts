import { callersOf } from "../../../syntax/calls";
import { wrap } from "../../../syntax/edit-builders";
import { contains, enclosingFunction } from "../../../syntax/navigation";
import { reachedFrom } from "../../../syntax/writes";
import { BOXES } from "../../costs";
import { fixRule } from "../../fix";

/** An `async fn` that calls itself, directly or through others. */
export const recursiveAsync = fixRule({
  name: "recursive-async",
  kinds: ["recursive-async"],
  propose({ node, trees }) {
    const callable = enclosingFunction(node);
    const cycle = callable ? reachedFrom(trees, [callable]) : [];
    const calls = callable
      ? callersOf(trees, callable).filter((call) => cycle.some((part) => contains(part, call.node)))
      : [];
    return [
      { title: "Box the recursive call", ...BOXES, edits: calls.flatMap((call) => wrap(call.node, "Box::pin(", ")")) },
    ];
  },
});
