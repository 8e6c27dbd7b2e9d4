import { bindingOf, declaredType, namesBoundBy } from "../../../syntax/bindings";
import { insertAfter, replace, wrap } from "../../../syntax/edit-builders";
import { childOfType, closest, enclosingFunction } from "../../../syntax/navigation";
import { initialValue, mutOf } from "../../../syntax/patterns";
import { BOXES, FREE } from "../../costs";
import { fixRule } from "../../fix";

/** An array's length is a variable. */
export const variableLength = fixRule({
  name: "variable-length",
  kinds: ["not-constant"],
  propose({ node }) {
    const binding = bindingOf(node);
    if (!binding) return [];
    const array = closest(node, "array_expression");
    const asVec = array
      ? [{ title: "Use a `Vec`, whose length can vary", ...BOXES, edits: wrap(array, "vec!", "") }]
      : [];
    const keyword = childOfType(binding.parent, "let");
    if (!keyword || initialValue(binding)?.type !== "integer_literal" || mutOf(binding)) return asVec;
    const namesakes = namesBoundBy(enclosingFunction(node)).filter(({ text }) => text === node.text);
    const doubt = namesakes.length > 1 ? `a pattern that binds \`${node.text}\` then compares with it` : undefined;
    const edits = [replace(keyword, "const"), ...(declaredType(binding) ? [] : [insertAfter(binding, ": usize")])];
    return [{ title: `Make \`${node.text}\` a constant`, ...FREE, doubt, edits }, ...asVec];
  },
});
