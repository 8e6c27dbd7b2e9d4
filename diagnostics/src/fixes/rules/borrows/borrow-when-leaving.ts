import { bindingOf, rootVariable, usesOf, variableOf } from "../../../syntax/bindings";
import { replace } from "../../../syntax/edit-builders";
import {
  closest,
  contains,
  descendants,
  distinctNodes,
  field,
  partsOf,
  returnedExpressions,
  same,
  tailExpressions,
  type MaybeNode,
} from "../../../syntax/navigation";
import { holdingDeclaration, iterationOf, namesDeclaredBy } from "../../../syntax/patterns";
import { insertStatementAbove } from "../../../syntax/statement-moves";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { indexName } from "../../../syntax/value-names";
import { isRepeatable } from "../../../syntax/writes";
import type { Proposal } from "../../fix";
import { quoted } from "../../quoted";
import { conflictRule } from "./conflicts";
import { codeBetween, inlined, lookupOf, mayRedirect, withoutBindings } from "./lookups";

/**
 * A borrow leaves on one path, as a result or in a cursor, and so counts as taken on the other paths too. A first,
 * short borrow then makes the test, and a second is taken only on the path that keeps it.
 */
export const borrowWhenLeaving = conflictRule("borrow-when-leaving", (conflict, { diagnosis, trees }) => {
  const { declaration, holders } = conflict;
  const source = field(declaration, "value");
  if (!declaration || !source || !isRepeatable(trees, source)) return [];
  const exits = exitsOf(declaration, diagnosis.laterUse?.how === "demanded");
  const isLeaving = (use: SyntaxNode): boolean =>
    use.type === "identifier" && exits.some((exit) => contains(exit, use));
  const carriers = withDerived(holders);
  const leaving = carriers.flatMap((holder) => usesOf(holder).filter(isLeaving));
  if (leaving.length === 0 || leaving.some((use) => mayRedirect(trees, codeBetween(source, use), source))) return [];

  const { item, position, collection, indexes } = iterationOf(declaration);
  const index = position?.type === "identifier" ? position.text : indexName(declaration);
  const element = `${/\bmut\b|_mut\(/.test(source.text) ? "&mut " : "&"}${collection?.text}[${index}]`;
  const propose = (byIndex: boolean): Proposal[] => {
    const valueOf = (binding: MaybeNode): string | undefined => {
      if (same(binding, item)) return collection ? element : undefined;
      const lookup = binding && lookupOf(binding, byIndex);
      const root = rootVariable(lookup?.source);
      if (!lookup || !root || !carriers.some((carrier) => same(carrier, bindingOf(root)))) return lookup?.value;
      const outer = valueOf(bindingOf(root))?.replace(/^&(mut )?/, "");
      return outer && lookup.value.replace(new RegExp(`\\b${root.text}\\b`), () => outer);
    };
    const values = leaving.map((use) => valueOf(bindingOf(use)));
    if (values.includes(undefined)) return [];
    const unused = carriers
      .filter((holder) => usesOf(holder).every(isLeaving))
      .flatMap((holder) => lookupOf(holder, byIndex) ?? []);
    const [first] = partsOf(field(declaration, "body"));
    const indexing =
      item && first && collection && declaration.type === "for_expression"
        ? [
            replace(field(declaration, "pattern") ?? item, index),
            replace(source, indexes),
            insertStatementAbove(first, `let ${item.text} = ${element};`),
          ]
        : [];
    const edits = [
      ...indexing,
      ...withoutBindings(unused),
      ...leaving.map((use, at) => inlined(use, values[at] ?? "")),
    ];
    const title = `Test first, and borrow ${quoted(leaving[0]?.text ?? "")} only where it is kept`;
    return [
      {
        title,
        cost: "looks the value up twice",
        price: "conversion",
        restates: true,
        confidence: byIndex ? undefined : "unlikely",
        edits,
      },
    ];
  };
  return [...propose(true), ...propose(false)];
});

/** The expressions whose value outlasts what the declaration introduces. */
function exitsOf(declaration: SyntaxNode, isReturned: boolean): SyntaxNode[] {
  const callable = closest(declaration, "function_item", "closure_expression");
  const choice = declaration.type === "let_condition" ? declaration.parent : declaration;
  const scope = declaration.type === "let_declaration" ? declaration.parent : choice;
  const assigned = descendants(scope, "assignment_expression")
    .filter((assignment) => (bindingOf(field(assignment, "left"))?.startIndex ?? Infinity) < declaration.startIndex)
    .map((assignment) => field(assignment, "right"));
  const isValue = /^(let_declaration|assignment_expression|arguments)$/.test(choice?.parent?.type ?? "");
  const values = [
    ...assigned,
    isValue ? choice : null,
    ...descendants(scope, "break_expression").map((exit) => partsOf(exit).at(-1)),
  ];
  const exits = [...values.flatMap(tailExpressions), ...(isReturned ? returnedExpressions(callable) : [])];
  // A copy of a field, or a clone, carries no borrow.
  return exits.filter((exit) => exit.type !== "field_expression" && !exit.text.endsWith(".clone()"));
}

/** The variables, and those that patterns or borrows make of them. */
function withDerived(holders: readonly SyntaxNode[]): SyntaxNode[] {
  const all = [...holders];
  for (const holder of all) {
    const sources = usesOf(holder)
      .map((use) => holdingDeclaration(use))
      .filter((each) => same(variableOf(field(each, "value")), holder));
    const lending = distinctNodes(sources).filter(
      (each) =>
        each.type !== "for_expression" && /^&|_mut\(|\.(get|as_\w+)\(|^\w+$/.test(field(each, "value")?.text ?? ""),
    );
    all.push(...lending.flatMap(namesDeclaredBy));
  }
  return all;
}
