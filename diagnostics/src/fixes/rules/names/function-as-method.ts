import { methodCallOn } from "../../../syntax/calls";
import { insertBefore, replaceRange } from "../../../syntax/edit-builders";
import { itemsNamed, ownerOf, parametersOf } from "../../../syntax/items";
import { field, nodeAt } from "../../../syntax/navigation";
import { isMutableReference, isReference } from "../../../syntax/printed-types";
import type { FixRule } from "../../fix";
import { FREE } from "../types/costs";

/** A free function is called as if it were a method of its first argument. */
export const functionAsMethod: FixRule = {
  name: "function-as-method",
  codes: ["E0599"],
  propose({ problem, trees }) {
    const found = /^no method named `\w+` found for [^`]*`([^`]+)`/.exec(problem.message)?.[1];
    const call = methodCallOn(nodeAt(trees, problem.span));
    const [receiver, list] = [call?.receiver, field(call?.node, "arguments")];
    if (!found || !call || !receiver || !list) return [];
    return itemsNamed(trees, call.name.text, ["function_item"], call.node)
      .filter((callee) => !ownerOf(callee) && parametersOf(callee).length === call.args.length + 1)
      .map((callee) => {
        const needed = field(parametersOf(callee)[0], "type")?.text ?? "";
        const mark = !isReference(needed) || isReference(found) ? "" : isMutableReference(needed) ? "&mut " : "&";
        const edits = [
          insertBefore(receiver, `${call.name.text}(${mark}`),
          replaceRange(list, receiver.endIndex, list.startIndex + 1, call.args.length > 0 ? ", " : ""),
        ];
        return { title: `Call \`${call.name.text}\` as a function`, ...FREE, edits };
      });
  },
};
