import { namesIn } from "../../../syntax/bindings";
import { insertAfter, replaceRange } from "../../../syntax/edit-builders";
import { genericsOf, nameOf } from "../../../syntax/members";
import { closest, field } from "../../../syntax/navigation";
import { namesDeclaredBy } from "../../../syntax/patterns";
import { statementsFrom } from "../../../syntax/statement-moves";
import { fixRule } from "../../fix";

export const functionCaptures = fixRule({
  name: "function-captures",
  kinds: ["function-captures"],
  propose({ node }) {
    const inner = closest(node, "function_item");
    const [name, parameters, body] = [nameOf(inner), field(inner, "parameters"), field(inner, "body")];
    if (
      inner?.parent?.type !== "block" ||
      !parameters ||
      !body ||
      genericsOf(inner).length > 0 ||
      namesIn(body).has(name)
    )
      return [];
    const edits = [
      replaceRange(inner, inner.startIndex, parameters.startIndex + 1, `let ${name} = |`),
      replaceRange(inner, parameters.endIndex - 1, parameters.endIndex, "|"),
      insertAfter(body, ";"),
    ];
    const isShadowed = statementsFrom(inner)
      .flatMap(namesDeclaredBy)
      .some(({ text }) => namesIn(body).has(text));
    const doubt = isShadowed ? "it keeps seeing the variables that are declared above it" : undefined;
    const cost = "it borrows what it uses, and can be called only below";
    return [{ title: `Make \`${name}\` a closure`, cost, price: "free", doubt, edits }];
  },
});
