import type { Edit } from "../../../compiler/problem";
import { usesOf } from "../../../syntax/bindings";
import { loopBetween } from "../../../syntax/effects";
import { macroNameOf } from "../../../syntax/macro-calls";
import {
  ancestors,
  CLOSURES,
  contains,
  distinctNodes,
  enclosingStatement,
  field,
  same,
} from "../../../syntax/navigation";
import { valuesAssignedTo } from "../../../syntax/patterns";
import { insertStatementAbove } from "../../../syntax/statement-moves";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { isRepeatable } from "../../../syntax/writes";
import { quoted } from "../../quoted";
import { conflictRule, staleDoubt } from "./conflicts";
import { codeBetween, inlined, lookupOf, mayRedirect, withoutBindings, type Lookup } from "./lookups";

/** A borrow is kept across another use of its owner, and could as well be taken anew where it is needed. */
export const borrowAgain = conflictRule("borrow-again", (conflict, { diagnosis, trees }) => {
  const { declaration, access, holders } = conflict;
  const source = field(declaration, "value");
  if (!source || diagnosis.action === "move" || !isRepeatable(trees, source) || CLOSURES.includes(source.type))
    return [];
  const blocker = enclosingStatement(access);
  const start = contains(source, access) ? source : (loopBetween(declaration, access) ?? blocker);
  const later = holders.map((holder) => usesOf(holder).filter((use) => use.startIndex >= (start?.startIndex ?? 0)));
  const last = later
    .flat()
    .toSorted((a, b) => a.startIndex - b.startIndex)
    .at(-1);
  if (!last || holders.some((holder) => valuesAssignedTo(holder).length > 0)) return [];
  const doubt = mayRedirect(trees, codeBetween(source, last), source)
    ? `${quoted(source.text)} may by then lead somewhere else`
    : undefined;

  const lookups = holders.map((holder) => lookupOf(holder));
  const edits = lookups.flatMap((lookup, at) => (lookup ? takenAgain(lookup, later[at] ?? []) : []));
  const unused = lookups.filter(
    (lookup, at): lookup is Lookup => lookup !== null && usesOf(lookup.binding).length === later[at]?.length,
  );
  if (lookups.includes(null)) return [];
  const isMutable = conflict.isMutable || /\bmut\b|_mut\(/.test(source.text);
  return [
    {
      title: `Borrow ${quoted(last.text)} again where it is used`,
      cost: "looks the value up again; nothing is copied",
      price: "conversion",
      restates: true,
      doubt: doubt ?? (isMutable ? undefined : staleDoubt(trees, conflict, "as it is after the change")),
      edits: [...withoutBindings(unused), ...edits],
    },
  ];
});

/** A lone use gets the lookup in its place. A statement with several, or with one in a string, gets a `let` above it. */
export function takenAgain({ binding, value }: Pick<Lookup, "binding" | "value">, uses: readonly SyntaxNode[]): Edit[] {
  const isPlace = value.startsWith("&") && !value.includes("(");
  return distinctNodes(uses.map(enclosingStatement)).flatMap((statement) => {
    const own = uses.filter((use) => same(enclosingStatement(use), statement));
    const isInline =
      (isPlace || own.length === 1) && own.every((use) => use.type === "identifier" && !isInAssertion(use));
    return isInline
      ? own.map((use) => inlined(use, value))
      : insertStatementAbove(statement, `let ${binding.text} = ${value};`);
  });
}

function isInAssertion(node: SyntaxNode): boolean {
  return ancestors(node).some((each) => macroNameOf(each)?.includes("assert"));
}
