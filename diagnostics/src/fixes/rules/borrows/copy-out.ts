import type { Edit } from "../../../compiler/problem";
import { usesOf } from "../../../syntax/bindings";
import { callChain, calleesOf } from "../../../syntax/calls";
import { hasSuffix, insertBefore, keepOnly, prefix, suffix } from "../../../syntax/edit-builders";
import { loopBetween } from "../../../syntax/effects";
import { macroNameOf } from "../../../syntax/macro-calls";
import { CLOSURES, contains, enclosingStatement, field, same } from "../../../syntax/navigation";
import { insertStatementAbove } from "../../../syntax/statement-moves";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { quoted } from "../../quoted";
import { isSlice, madeOwned, referencesIn, withoutDerefs } from "../lifetimes/owned-values";
import { conflictRule, staleDoubt, type Conflict } from "./conflicts";

const OPTIONAL = /^(get|first|last|max|min|find|next|nth|peek|front|back|max_by(_key)?|min_by(_key)?)$/;

/** A reference is kept across a change of its owner, where a copy of the value would do. */
export const copyOut = conflictRule("copy-out", (conflict, { trees }) => {
  const { declaration, holders } = conflict;
  const value = field(declaration, "value");
  // A method that needs `&mut self` may still give a shared reference.
  const result = field(callChain(value).flatMap((call) => calleesOf(trees, call))[0], "return_type")?.text;
  const isShared = !conflict.isMutable || !/mut\b|\.(entry|or_\w+|lock|write)\(/.test(result ?? value?.text ?? "");
  if (
    !isShared ||
    !value ||
    CLOSURES.includes(value.type) ||
    value.type === "struct_expression" ||
    declaration?.type === "for_expression" ||
    /\.(borrow_mut|lock|write)\(\)(\.unwrap\(\))?$/.test(value.text)
  )
    return [];
  const retyped = [
    ...holders.flatMap(withoutDerefs),
    ...referencesIn(field(declaration, "type")).slice(0, 1).map(madeOwned),
  ];
  const name = quoted(holders[0]?.text ?? value.text);
  const copies = copiesOf(trees, value).map(([method, edits]) => [method, [...edits, ...retyped]] as const);
  return [...copies, ...copiesOfNames(conflict)].map(([method, edits], at) => ({
    title: `Make ${name} a copy${method && ` with \`${method}()\``}${at < copies.length ? "" : ", once it is found"}`,
    cost: `copies the value; ${name} does not see later changes`,
    price: method ? "copy" : "conversion",
    confidence: at < copies.length ? undefined : "unlikely",
    doubt: staleDoubt(trees, conflict),
    edits: [...edits],
  }));
});

/** Whatever pattern has bound them, the names that are used from the conflict on can be shadowed by copies. */
function copiesOfNames({ access, holders, declaration }: Conflict): [string, Edit[]][] {
  const blocker = loopBetween(declaration, access)
    ? enclosingStatement(loopBetween(declaration, access))
    : enclosingStatement(access);
  const isLater = (use: SyntaxNode): boolean =>
    !!blocker && use.startIndex >= blocker.startIndex && contains(blocker.parent, use);
  const needed = holders.filter((holder) => usesOf(holder).some(isLater));
  if (!blocker || needed.length === 0 || contains(blocker, declaration)) return [];
  const uses = needed
    .flatMap(usesOf)
    .filter(isLater)
    .filter((use) => use.type === "identifier" && !hasSuffix(use));
  const isWholeArgument = (use: SyntaxNode): boolean =>
    use.parent?.type === "arguments" && !macroNameOf(use.parent.parent);
  // Behind a `&` the copy has the type that the name had, so that no use of it has to change.
  const staysReference = !uses.every(
    (use) => isWholeArgument(use) || macroNameOf(use.parent?.parent)?.match(/print|format|write/),
  );
  const lets = needed.map(({ text }) =>
    insertStatementAbove(blocker, `let ${text} = ${staysReference ? "&" : ""}${text}.to_owned();`),
  );
  return [
    [
      "to_owned",
      [...lets, ...(staysReference ? [] : uses.filter(isWholeArgument).map((use) => insertBefore(use, "&")))],
    ],
  ];
}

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
