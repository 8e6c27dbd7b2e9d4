import { namesBoundBy, usesOf } from "../../../syntax/bindings";
import { keepOnly, replace } from "../../../syntax/edit-builders";
import { closest, field, nodeAt } from "../../../syntax/navigation";
import { FREE } from "../../costs";
import { fixRule } from "../../fix";

/** A closure whose parameters are not those that its bound asks for. */
export const closureSignature = fixRule({
  name: "closure-signature",
  kinds: ["wrong-closure"],
  propose({ diagnosis: { definedAt, count }, trees }) {
    const list = field(closest(nodeAt(trees, definedAt), "closure_expression"), "parameters");
    if (!list) return [];
    const parameters = list.children.filter(({ type }) => type !== "|" && type !== ",");
    if (count === undefined) {
      const edits = parameters.flatMap((parameter) => keepOnly(parameter, field(parameter, "pattern") ?? parameter));
      return [{ title: "Let the compiler infer the closure's parameter types", ...FREE, edits }];
    }
    if (
      parameters
        .slice(count)
        .flatMap(namesBoundBy)
        .some((name) => usesOf(name).length > 0)
    )
      return [];
    const kept = Array.from({ length: count }, (_, index) => parameters[index]?.text ?? "_");
    const title = `Take ${count} ${count === 1 ? "argument" : "arguments"} in the closure`;
    const doubt = count > 0 && parameters.length > 0 ? `\`${kept[0]}\` is taken to be the first argument` : undefined;
    return [{ title, ...FREE, doubt, edits: [replace(list, `|${kept.join(", ")}|`)] }];
  },
});
