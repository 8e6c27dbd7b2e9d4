import { namesBoundBy } from "../../../syntax/bindings";
import { replaceRange } from "../../../syntax/edit-builders";
import { closest, field } from "../../../syntax/navigation";
import { FREE } from "../../costs";
import { fixRule } from "../../fix";

/** A pattern for a parameter in a signature that has no body to bind it in. */
export const bodilessPatterns = fixRule({
  name: "bodiless-patterns",
  kinds: ["bodiless-pattern"],
  propose({ node }) {
    const parameter = closest(node, "parameter");
    const pattern = field(parameter, "pattern");
    if (!parameter || !pattern) return [];
    const [only, ...others] = namesBoundBy(pattern);
    const name = only && others.length === 0 ? only.text : "_";
    const edits = [replaceRange(parameter, parameter.startIndex, pattern.endIndex, name)];
    return [{ title: `Name the parameter \`${name}\``, ...FREE, edits }];
  },
});
