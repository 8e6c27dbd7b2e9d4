import { namesIn } from "../../../syntax/bindings";
import { insertAfter, replaceRange } from "../../../syntax/edit-builders";
import { closest, field, nodeAt } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";

/** A function inside another uses a variable of the outer one, which only a closure can. */
export const functionCaptures: FixRule = {
  name: "function-captures",
  codes: ["E0434"],
  propose({ problem, trees }) {
    const use = nodeAt(trees, problem.span);
    const inner = closest(use, "function_item");
    const [name, parameters, body] = [field(inner, "name"), field(inner, "parameters"), field(inner, "body")];
    if (!inner || !name || !parameters || !body || inner.parent?.type !== "block" || field(inner, "type_parameters"))
      return [];
    if (namesIn(body).has(name.text)) return [];
    const edits = [
      replaceRange(inner, inner.startIndex, parameters.startIndex + 1, `let ${name.text} = |`),
      replaceRange(inner, parameters.endIndex - 1, parameters.endIndex, "|"),
      insertAfter(body, ";"),
    ];
    return [
      {
        title: `Make \`${name.text}\` a closure`,
        cost: "it borrows what it uses, and can be called only below",
        price: "free",
        edits,
      },
    ];
  },
};
