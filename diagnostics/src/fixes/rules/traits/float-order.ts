import { enclosingCall } from "../../../syntax/calls";
import { replace, replaceRange } from "../../../syntax/edit-builders";
import { field } from "../../../syntax/navigation";
import { isFloat, writableType } from "../../../syntax/type-queries";
import { fixRule } from "../../fix";

/** Floating-point numbers are sorted or compared by a method that needs `Ord`. */
export const floatOrder = fixRule({
  name: "float-order",
  kinds: ["unmet-bound"],
  propose({ diagnosis: { type, trait }, node }) {
    const [call, float] = [enclosingCall(node), writableType(type)];
    if (!isFloat(type) || trait.name !== "Ord" || !call || !/^(sort|sort_unstable|min|max)$/.test(call.name.text))
      return [];
    const [callee, own] = [field(call.node, "function"), `${float}::${call.name.text}`];
    if (callee && call.args.length === 2)
      return [{ title: `Use \`${own}\``, price: "free", cost: "passes over a NaN", edits: [replace(callee, own)] }];
    if (call.args.length > 0) return [];
    const sorts = call.name.text.startsWith("sort");
    const order = sorts ? `${float}::total_cmp` : `|a, b| ${float}::total_cmp(a, b)`;
    const edits = [replaceRange(call.node, call.name.endIndex, call.node.endIndex, `_by(${order})`)];
    const doubt = sorts ? undefined : "a NaN can be the result";
    return [
      { title: "Order the numbers with `total_cmp`", price: "free", cost: "a NaN goes to one end", doubt, edits },
    ];
  },
});
