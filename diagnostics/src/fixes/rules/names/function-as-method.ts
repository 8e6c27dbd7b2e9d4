import { methodCallOn } from "../../../syntax/calls";
import { insertBefore, replaceRange } from "../../../syntax/edit-builders";
import { itemsNamed, ownerOf, parametersOf } from "../../../syntax/items";
import { field } from "../../../syntax/navigation";
import { parseType } from "../../../syntax/type";
import { borrowMark, isReference } from "../../../syntax/type-queries";
import { FREE } from "../../costs";
import { fixRule } from "../../fix";

/** A free function is called as if it were a method of its first argument. */
export const functionAsMethod = fixRule({
  name: "function-as-method",
  kinds: ["unknown-name"],
  propose({ diagnosis: { name, namespace, owner }, node, trees }) {
    const call = namespace === "method" ? methodCallOn(node) : null;
    const [receiver, list] = [call?.receiver, field(call?.node, "arguments")];
    if (!owner || !call || !receiver || !list) return [];
    const joined = replaceRange(list, receiver.endIndex, list.startIndex + 1, call.args.length > 0 ? ", " : "");
    return itemsNamed(trees, name, ["function_item"], node)
      .filter((callee) => !ownerOf(callee) && parametersOf(callee).length === call.args.length + 1)
      .map((callee) => parseType(field(parametersOf(callee)[0], "type")?.text ?? ""))
      .map((needed) => (isReference(needed) && !isReference(owner) ? borrowMark(needed) : ""))
      .map((mark) => ({
        title: `Call \`${name}\` as a function`,
        ...FREE,
        edits: [insertBefore(receiver, `${name}(${mark}`), joined],
      }));
  },
});
