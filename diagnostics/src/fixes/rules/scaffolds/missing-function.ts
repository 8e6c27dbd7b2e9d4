import { asCall } from "../../../syntax/calls";
import { ownerOf } from "../../../syntax/items";
import { insertItemAfter } from "../../../syntax/members";
import { enclosingFunction, isField } from "../../../syntax/navigation";
import { evidentType } from "../../../syntax/places";
import { typeReceiving } from "../../../syntax/results";
import { UNFINISHED } from "../../costs";
import { fixRule } from "../../fix";

/** A call of a function that has not been written yet. */
export const missingFunction = fixRule({
  name: "missing-function",
  kinds: ["unknown-name"],
  propose({ diagnosis: { name, namespace, importable }, node }) {
    const [call, caller] = [isField(node, "function") ? asCall(node.parent) : null, enclosingFunction(node)];
    if (namespace !== "value" || !call || !caller || call.path || importable.length > 0) return [];
    const parameters = call.args.map((argument, index) => {
      const own = argument.type === "identifier" ? argument.text : `argument${index + 1}`;
      return `${own}: ${evidentType(argument) ?? "impl Sized"}`;
    });
    const returned = typeReceiving(call.node);
    const text = `fn ${name}(${parameters.join(", ")})${returned ? ` -> ${returned.text}` : ""} {\n\ttodo!()\n}`;
    return [
      {
        title: `Create the function \`${name}\``,
        ...UNFINISHED,
        edits: [insertItemAfter(ownerOf(caller) ?? caller, text)],
      },
    ];
  },
});
