import { rootVariable } from "../../../syntax/bindings";
import { callTaking } from "../../../syntax/calls";
import { replace } from "../../../syntax/edit-builders";
import { closest, field, partsOf } from "../../../syntax/navigation";
import { fixRule } from "../../fix";

/** A sort key is a field that the closure can neither move out nor lend. */
export const compareByReference = fixRule({
  name: "compare-by-reference",
  kinds: ["move-out", "lifetime-too-short"],
  propose({ node }) {
    const closure = closest(node, "closure_expression");
    const call = callTaking(closure);
    const [item] = partsOf(field(closure, "parameters"));
    const body = field(closure, "body");
    const key = body?.type === "reference_expression" ? field(body, "value") : body;
    if (!closure || !call || !/^(sort(_unstable)?|min|max)_by_key$/.test(call.name.text) || !item || !key) return [];
    if (rootVariable(key)?.startIndex !== key.startIndex || !key.text.startsWith(`${item.text}.`)) return [];
    const path = key.text.slice(item.text.length);
    const method = call.name.text.replace(/_key$/, "");
    const edits = [replace(call.name, method), replace(closure, `|a, b| a${path}.cmp(&b${path})`)];
    const title = `Compare the keys in place with \`${method}\``;
    return [{ title, cost: "nothing is copied", price: "free", restates: true, edits }];
  },
});
