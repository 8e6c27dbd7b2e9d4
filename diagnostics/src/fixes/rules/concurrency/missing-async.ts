import { callersOf } from "../../../syntax/calls";
import { suffix } from "../../../syntax/edit-builders";
import { addModifier, nameOf } from "../../../syntax/members";
import { enclosingFunction } from "../../../syntax/navigation";
import { fixRule } from "../../fix";

/** `.await` outside an `async fn`. */
export const missingAsync = fixRule({
  name: "missing-async",
  kinds: ["await-outside-async"],
  propose({ node, trees }) {
    const callable = enclosingFunction(node);
    if (!callable || nameOf(callable) === "main") return [];
    // A call that is not awaited would compile, and silently do nothing.
    const awaited = callersOf(trees, callable).flatMap((call) => suffix(call.node, ".await"));
    const [title, cost] = [`Make \`${nameOf(callable)}\` an \`async fn\``, "each caller awaits it before it goes on"];
    return [{ title, price: "signature", cost, edits: [...addModifier(callable, "async"), ...awaited] }];
  },
});
