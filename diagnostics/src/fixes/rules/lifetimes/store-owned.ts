import { shortLivedBorrow } from "../../../diagnosis/suspects";
import { bindingOf, declaredType, namesBoundBy, usesOf, variableOf } from "../../../syntax/bindings";
import { asCall, callTaking, methodCallOn } from "../../../syntax/calls";
import { insertAfter, suffix } from "../../../syntax/edit-builders";
import { loopBetween } from "../../../syntax/effects";
import {
  ancestors,
  closest,
  distinctNodes,
  field,
  isField,
  returnedExpressions,
  same,
  tailExpressions,
} from "../../../syntax/navigation";
import { holdingDeclaration, initialValue, namesDeclaredBy, valuesAssignedTo } from "../../../syntax/patterns";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { fixRule, type Proposal } from "../../fix";
import { quoted } from "../../quoted";
import { conflictOf, staleDoubt } from "../borrows/conflicts";
import { madeOwned, ownedParts, ownedValue, referencesIn, sharingDoubt, withoutDerefs } from "./owned-values";

/** A reference to a short-lived value is kept in a variable or collection that outlives it. */
export const storeOwned = fixRule({
  name: "store-owned",
  kinds: ["dropped-while-borrowed", "returns-local", "borrow-conflict", "lifetime-too-short"],
  propose({ diagnosis, trees }) {
    const conflict = diagnosis.kind === "borrow-conflict" ? conflictOf(trees, diagnosis) : null;
    if (conflict?.isMutable || ("value" in diagnosis && diagnosis.value === "thread-local")) return [];
    const borrow = shortLivedBorrow(trees, diagnosis);
    const escaping = diagnosis.kind === "lifetime-too-short" ? trees.nodeAt(diagnosis.escaping?.place) : null;
    const holders = escaping ? namesBoundBy(escaping) : namesDeclaredBy(holdingDeclaration(borrow));
    // Copying the variable that first holds a conflicting borrow is another rule's work.
    const starts = [...(conflict && holders.length > 0 ? [] : [borrow]), ...holders.flatMap(usesOf)];
    const kept = starts.map((start) =>
      ancestors(start).find((node) => keeperOf(node) !== undefined || node.type === "block"),
    );
    const stored = distinctNodes(kept).filter((node) => node.type !== "block");
    const isWhole = conflict && !loopBetween(null, conflict.access) && /^&/.test(conflict.borrow.text);
    const doubt = isWhole ? staleDoubt(trees, conflict) : undefined;
    return stored
      .slice(0, MOST_PLACES)
      .flatMap(keepOwned)
      .map((proposal) => ({ doubt, ...proposal }));
  },
});

const MOST_PLACES = 3;

function keepOwned(stored: SyntaxNode): Proposal[] {
  const keeper = keeperOf(stored) ?? null;
  // What a closure returns is usually collected into the variable that its statement declares.
  const written = keeper ? declaredType(keeper) : field(closest(stored, "let_declaration"), "type");
  const references = referencesIn(written);
  const values = distinctNodes([stored, ...valuesKeptIn(keeper, stored)]);
  const type = references.length === 1 ? (references[0] ?? null) : null;
  const converted = values.flatMap((value) => {
    const call = asCall(value);
    if (call?.name.text !== "collect" || !call.receiver) return ownedValue(value, type);
    return written && type ? ownedParts(value, written) : suffix(call.receiver, ".map(ToOwned::to_owned)");
  });
  const edits = [...references.map(madeOwned), ...converted, ...withoutDerefs(keeper)];
  const where = keeper ? ` in ${quoted(keeper.text)}` : "";
  const doubt = sharingDoubt([...references, ...values.filter(({ text }) => text.startsWith("&mut "))]);
  const copy = { cost: "copies the value", price: "copy", ...(doubt && { doubt }) } as const;
  if (converted.some((edit) => edit.text !== "")) return [{ title: `Keep an owned copy${where}`, ...copy, edits }];
  const title = `Keep the value itself${where}, not a reference`;
  const move: Proposal = { title, cost: "the value moves; nothing is copied", price: "signature", edits };
  const place = stored.type === "reference_expression" ? field(stored, "value") : null;
  if (place?.type !== "identifier") return [move];
  return [move, { title: `Keep a clone${where}`, ...copy, edits: [...edits, insertAfter(place, ".clone()")] }];
}

const STORES = /^(push(_back|_front)?|insert|entry|send)$/;

/** The variable that keeps this expression's value; null for a closure's result; undefined when it is not kept. */
function keeperOf(value: SyntaxNode): SyntaxNode | null | undefined {
  const parent = value.parent;
  const call = callTaking(value);
  if (call?.receiver && STORES.test(call.name.text)) return variableOf(call.receiver);
  if (call?.name.text === "Some") return keeperOf(call.node);
  if (parent?.type === "assignment_expression" && isField(value, "right"))
    return bindingOf(field(parent, "left")) ?? undefined;
  const owner = ancestors(parent).find(
    (node) =>
      /^(let_declaration|closure_expression|expression_statement|function_item)$/.test(node.type) &&
      !(node.type === "expression_statement" && !node.text.endsWith(";")),
  );
  if (owner?.type === "closure_expression")
    return returnedExpressions(owner).some((tail) => same(tail, value)) ? null : undefined;
  const isInitial =
    owner?.type === "let_declaration" && tailExpressions(field(owner, "value")).some((tail) => same(tail, value));
  return isInitial ? field(owner, "pattern") : undefined;
}

/** The other values that the same variable is given, which must become owned too. */
function valuesKeptIn(keeper: SyntaxNode | null, stored: SyntaxNode): SyntaxNode[] {
  if (!keeper) return [];
  const call = callTaking(stored);
  const index = call?.args.findIndex((argument) => same(argument, stored)) ?? 0;
  if (call && call.name.text !== "Some") {
    const initial = asCall(initialValue(keeper));
    const others = usesOf(keeper)
      .map(methodCallOn)
      .filter((other) => other?.name.text === call.name.text);
    return [
      ...(initial?.name.text === "vec!" ? initial.args : []),
      ...others.flatMap((other) => other?.args[index] ?? []),
    ];
  }
  return [initialValue(keeper), ...valuesAssignedTo(keeper)]
    .flatMap(tailExpressions)
    .flatMap((value) => (call ? (asCall(value)?.args ?? []) : [value]));
}
