import type { Edit } from "../../../compiler/problem";
import { callChain, calleesOf } from "../../../syntax/calls";
import { keepOnly, prefix, suffix } from "../../../syntax/edit-builders";
import { field, same } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { quoted } from "../../quoted";
import { isSlice, madeOwned, referencesIn, withoutDerefs } from "../lifetimes/owned-values";
import { conflictRule, staleDoubt } from "./conflicts";

const OPTIONAL = /^(get|first|last|max|min|find|next|nth|peek|front|back|max_by(_key)?|min_by(_key)?)$/;

/** A reference is kept across a change of its owner, where a copy of the value would do. */
export const copyOut = conflictRule("copy-out", (conflict, { trees }) => {
  const { declaration, holders } = conflict;
  const value = field(declaration, "value");
  if (conflict.isMutable || !value || declaration?.type === "for_expression") return [];
  const retyped = [
    ...holders.flatMap(withoutDerefs),
    ...referencesIn(field(declaration, "type")).slice(0, 1).map(madeOwned),
  ];
  const name = quoted(holders[0]?.text ?? value.text);
  return copiesOf(trees, value).map(([method, edits]) => ({
    title: `Make ${name} a copy${method && ` with \`${method}()\``}`,
    cost: `copies the value; ${name} does not see later changes`,
    price: method ? "copy" : "conversion",
    doubt: staleDoubt(trees, conflict),
    edits: [...edits, ...retyped],
  }));
});

/** Each way to copy, with the method that does it. */
function copiesOf(trees: SyntaxTrees, value: SyntaxNode): [string, Edit[]][] {
  const place = value.type === "reference_expression" ? field(value, "value") : null;
  if (place) {
    const by = (method: string): [string, Edit[]] => [
      method,
      [...keepOnly(value, place), ...suffix(place, `.${method}()`)],
    ];
    return isSlice(place) ? [by("to_owned")] : [["", keepOnly(value, place)], by("clone")];
  }
  const last = callChain(value).at(-1);
  if (!last) return [];
  const result = field(calleesOf(trees, last)[0], "return_type")?.text;
  const isOptional = (result?.startsWith("Option<") ?? OPTIONAL.test(last.name.text)) && same(last.node, value);
  const items = last.name.text === "collect" ? last.receiver : null;
  if (!items && !isOptional)
    return [
      ["", prefix(value, "*")],
      ["to_owned", suffix(value, ".to_owned()")],
    ];
  return [
    ["cloned", suffix(items ?? value, ".cloned()")],
    ["to_string", suffix(items ?? value, ".map(str::to_string)")],
  ];
}
