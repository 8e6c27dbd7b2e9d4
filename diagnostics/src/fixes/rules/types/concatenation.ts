import { prefix, suffix } from "../../../syntax/edit-builders";
import { field } from "../../../syntax/navigation";
import { initializerOf, quoted } from "../../../syntax/places";
import { isReference, isText, withoutReferences } from "../../../syntax/type-queries";
import { ALLOCATES } from "../../costs";
import { fixRule } from "../../fix";

/** `+` and `+=` join a `String` on the left to a `&str` on the right, and nothing else. */
export const concatenation = fixRule({
  name: "concatenation",
  kinds: ["wrong-operands"],
  propose({ diagnosis, node }) {
    const [left, operator, right] = [field(node, "left"), field(node, "operator")?.text, field(node, "right")];
    if (!left || !right || !isReference(diagnosis.left) || !isText(withoutReferences(diagnosis.left))) return [];
    const origin = operator === "+=" && diagnosis.left.text === "&str" ? initializerOf(left) : null;
    if (origin)
      return [{ title: `Make ${quoted(left)} a \`String\``, ...ALLOCATES, edits: suffix(origin, ".to_string()") }];
    const edits = [...suffix(left, ".to_string()"), ...(diagnosis.right?.name === "String" ? prefix(right, "&") : [])];
    return operator === "+" ? [{ title: `Make a \`String\` of ${quoted(left)} to add to`, ...ALLOCATES, edits }] : [];
  },
});
