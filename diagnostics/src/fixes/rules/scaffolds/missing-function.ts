import { asCall } from "../../../syntax/calls";
import { ownerOf } from "../../../syntax/items";
import { insertItemAfter } from "../../../syntax/members";
import { enclosingFunction, field, isField, nodeAt, returnedExpressions, same } from "../../../syntax/navigation";
import { evidentType } from "../../../syntax/places";
import type { FixRule } from "../../fix";
import { UNFINISHED } from "./unfinished";

/** A call of a function that has not been written yet. */
export const missingFunction: FixRule = {
  name: "missing-function",
  codes: ["E0425"],
  propose({ problem, trees }) {
    const name = nodeAt(trees, problem.span);
    const call = name && isField(name, "function") ? asCall(name.parent) : null;
    const caller = enclosingFunction(name);
    if (!call || !caller || call.path || problem.suggestions.length > 0) return [];
    const parameters = call.args.map((argument, index) => {
      const own = argument.type === "identifier" ? argument.text : `argument${index + 1}`;
      return `${own}: ${evidentType(argument) ?? "impl Sized"}`;
    });
    const holder = call.node.parent?.type === "let_declaration" ? field(call.node.parent, "type") : null;
    const returned = returnedExpressions(caller).some((value) => same(value, call.node))
      ? field(caller, "return_type")
      : holder;
    const text = `fn ${call.name.text}(${parameters.join(", ")})${returned ? ` -> ${returned.text}` : ""} {\n\ttodo!()\n}`;
    return [
      {
        title: `Create the function \`${call.name.text}\``,
        ...UNFINISHED,
        edits: [insertItemAfter(ownerOf(caller) ?? caller, text)],
      },
    ];
  },
};
