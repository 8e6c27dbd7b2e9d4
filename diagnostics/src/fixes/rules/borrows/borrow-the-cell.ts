import { asCall, methodCallOn } from "../../../syntax/calls";
import { replace } from "../../../syntax/edit-builders";
import { field } from "../../../syntax/navigation";
import { addMut, holdingDeclaration, initialValue } from "../../../syntax/patterns";
import { fixRule } from "../../fix";

/** `get_mut` needs the only access to a cell, and a cell that is shared has to be asked at run time. */
export const borrowTheCell = fixRule({
  name: "borrow-the-cell",
  kinds: ["change-through-shared", "not-mutable", "borrow-conflict"],
  propose({ diagnosis, node }) {
    const call = asCall(node) ?? methodCallOn(node);
    if (call?.name.text !== "get_mut" || call.args.length > 0 || diagnosis.kind === "not-mutable") return [];
    const holder = field(holdingDeclaration(call.node), "pattern");
    const isKept =
      holder?.type === "identifier" && /\.get_mut\(\)(\.unwrap\(\))?$/.test(initialValue(holder)?.text ?? "");
    const method = /^(unwrap|expect)$/.test(methodCallOn(call.node)?.name.text ?? "") ? "lock" : "borrow_mut";
    const edits = [replace(call.name, method), ...(isKept ? addMut(holder) : [])];
    return [
      {
        title: `Use \`${method}()\` instead of \`get_mut()\``,
        cost: "access is checked at run time",
        price: "free",
        restates: true,
        edits,
      },
    ];
  },
});
