import type { Edit } from "../../../compiler/problem";
import { namesBoundBy, usesOf } from "../../../syntax/bindings";
import { callChain, calleesOf } from "../../../syntax/calls";
import { keepOnly, prefix, replace, suffix } from "../../../syntax/edit-builders";
import { descendants, field, partsOf, same } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { FixRule } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { isSlice, ownedType } from "../lifetimes/owned-values";
import { CONFLICT_CODES, conflictOf, holdingDeclaration } from "./conflicts";

const OPTIONAL = /^(get|first|last|max|min|find|next|nth|peek|front|back|max_by(_key)?|min_by(_key)?)$/;

/** A reference is kept across a change of its owner, where a copy of the value would do. */
export const copyOut: FixRule = {
  name: "copy-out",
  codes: CONFLICT_CODES,
  propose(context) {
    const conflict = conflictOf(context);
    const declaration = conflict && holdingDeclaration(conflict.borrow);
    const value = field(declaration, "value");
    if (!conflict || conflict.isMutable || !declaration || !value || declaration.type === "for_expression") return [];
    const patterns = declaration.type === "match_expression" ? partsOf(field(declaration, "body")) : [declaration];
    const holders = patterns.flatMap((each) => namesBoundBy(field(each, "pattern")));
    const derefs = holders
      .flatMap(usesOf)
      .flatMap((use) => (use.parent?.text === `*${use.text}` ? keepOnly(use.parent, use) : []));
    const type = field(declaration, "type");
    const retyped = [
      ...derefs,
      ...descendants(type, "reference_type")
        .slice(0, 1)
        .map((each) => replace(each, ownedType(each))),
    ];
    const name = quoted(holders[0]?.text ?? value.text);
    return copiesOf(context.trees, value).map(({ how, edits, isCheap }) => ({
      title: `Make ${name} a copy${how}`,
      cost: `copies the value; ${name} does not see later changes`,
      price: isCheap ? "conversion" : "copy",
      edits: [...edits, ...retyped],
    }));
  },
};

function copiesOf(trees: SyntaxTrees, value: SyntaxNode): { how: string; edits: Edit[]; isCheap?: boolean }[] {
  const by = (method: string, edits: Edit[]): { how: string; edits: Edit[] } => ({
    how: ` with \`${method}()\``,
    edits,
  });
  const place = value.type === "reference_expression" ? field(value, "value") : null;
  if (place) {
    const bare = keepOnly(value, place);
    if (isSlice(place)) return [by("to_owned", [...bare, ...suffix(place, ".to_owned()")])];
    return [{ how: "", edits: bare, isCheap: true }, by("clone", [...bare, ...suffix(place, ".clone()")])];
  }
  const chain = callChain(value);
  const last = chain.at(-1);
  if (!last) return [];
  const source = last.name.text === "collect" ? last.receiver : null;
  if (source)
    return [by("cloned", suffix(source, ".cloned()")), by("to_string", suffix(source, ".map(str::to_string)"))];
  const result = field(calleesOf(trees, last)[0], "return_type")?.text;
  if ((result?.startsWith("Option<") ?? OPTIONAL.test(last.name.text)) && same(last.node, value)) {
    return [by("cloned", suffix(value, ".cloned()")), by("to_string", suffix(value, ".map(str::to_string)"))];
  }
  return [{ how: "", edits: prefix(value, "*"), isCheap: true }, by("to_owned", suffix(value, ".to_owned()"))];
}
