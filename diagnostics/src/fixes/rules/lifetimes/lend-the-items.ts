import { shortLivedBorrow } from "../../../diagnosis/suspects";
import { declarationOf, variableOf } from "../../../syntax/bindings";
import { callChain, callTaking } from "../../../syntax/calls";
import { prefix, replace, suffix } from "../../../syntax/edit-builders";
import { closest } from "../../../syntax/navigation";
import { isPlainBinding, matchedValue, mutOf } from "../../../syntax/patterns";
import { isPlace } from "../../../syntax/places";
import { fixRule } from "../../fix";
import { quoted } from "../../quoted";

/** A closure or a loop is given each item to keep, and hands on a borrow of it. The source can keep the items instead. */
export const lendTheItems = fixRule({
  name: "lend-the-items",
  kinds: ["returns-local", "dropped-while-borrowed"],
  propose({ diagnosis, trees }) {
    const item = variableOf(shortLivedBorrow(trees, diagnosis));
    const declaration = declarationOf(item);
    const closure = closest(declaration, "closure_parameters")?.parent;
    const source = closure ? callTaking(closure)?.receiver : matchedValue(item);
    if (!item || !source || (declaration?.type === "let_declaration" && isPlainBinding(item))) return [];
    const consuming = callChain(source).find(({ name }) => name.text === "into_iter");
    const effect = { cost: "the items are references now", price: "free" } as const;
    if (consuming)
      return [{ title: "Use `iter()` instead of `into_iter()`", ...effect, edits: [replace(consuming.name, "iter")] }];
    if (!isPlace(source) || mutOf(item)) return [];
    const edits = closure ? suffix(source, ".as_ref()") : prefix(source, "&");
    return [{ title: `Borrow from ${quoted(source.text)}, which lives longer`, ...effect, edits }];
  },
});
