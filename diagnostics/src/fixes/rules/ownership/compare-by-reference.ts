import { namesBoundBy, usesOf } from "../../../syntax/bindings";
import { callTaking } from "../../../syntax/calls";
import { insertBefore, replace, textWith } from "../../../syntax/edit-builders";
import { closest, field, partsOf } from "../../../syntax/navigation";
import { isPlace } from "../../../syntax/places";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { fixRule } from "../../fix";

/** A sort key has a field that the closure can neither move out nor lend. */
export const compareByReference = fixRule({
  name: "compare-by-reference",
  kinds: ["move-out", "lifetime-too-short"],
  propose({ node }) {
    const closure = closest(node, "closure_expression");
    const call = callTaking(closure);
    const [item] = partsOf(field(closure, "parameters"));
    const body = field(closure, "body");
    const key = body?.type === "reference_expression" ? field(body, "value") : body;
    if (!closure || !call || !/^(sort(_unstable)?|min|max)_by_key$/.test(call.name.text) || !item || !key) return [];
    if (!/^(field|index|call|tuple)_expression$/.test(key.type)) return [];
    const names = namesBoundBy(item);
    // The fields in a tuple are compared by reference too.
    const lent =
      key.type === "tuple_expression"
        ? partsOf(key)
            .filter(isPlace)
            .map((part) => insertBefore(part, "&"))
        : [];
    const [ours, theirs] = ["a", "b"].map((side) => {
      const renamed = (name: SyntaxNode): string => (item.type === "identifier" ? side : `${side}_${name.text}`);
      const edits = names.flatMap((name) => [name, ...usesOf(name)].map((use) => replace(use, renamed(name))));
      return { pattern: textWith(item, edits), key: textWith(key, [...lent, ...edits]) };
    });
    const method = call.name.text.replace(/_key$/, "");
    const edits = [
      replace(call.name, method),
      replace(closure, `|${ours?.pattern}, ${theirs?.pattern}| ${ours?.key}.cmp(&${theirs?.key})`),
    ];
    const title = `Compare the keys in place with \`${method}\``;
    return [{ title, cost: "nothing is copied", price: "free", restates: true, edits }];
  },
});
