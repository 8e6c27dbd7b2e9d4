import { bindingOf, declaredType, namesBoundBy, usesOf } from "../../../syntax/bindings";
import { asCall, callTaking, methodCallOn } from "../../../syntax/calls";
import { insertAfter, keepOnly, replace, suffix } from "../../../syntax/edit-builders";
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
import { initialValue } from "../../../syntax/patterns";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { conflictOf, holdingDeclaration } from "../borrows/conflicts";
import { variableOf } from "../ownership/moves";
import { ownedParts, ownedType, ownedValue, referencesIn, shortLivedBorrow } from "./owned-values";

/** A reference to a short-lived value is kept in a variable or collection that outlives it. */
export const storeOwned: FixRule = {
  name: "store-owned",
  codes: ["E0597", "E0716", "E0515", "E0506", "E0502"],
  propose(context) {
    const isConflict = context.problem.code === "E0506" || context.problem.code === "E0502";
    const borrow = isConflict ? conflictOf(context)?.borrow : shortLivedBorrow(context);
    const holders = borrow ? namesBoundBy(field(holdingDeclaration(borrow), "pattern")) : [];
    // Copying the variable that first holds a conflicting borrow is another rule's work.
    const starts = [...(isConflict && holders.length > 0 ? [] : [borrow]), ...holders.flatMap(usesOf)];
    return distinctNodes(
      starts.map((start) => ancestors(start).find((node) => keeperOf(node) !== undefined || node.type === "block")),
    )
      .filter((stored) => stored.type !== "block")
      .slice(0, MOST_PLACES)
      .flatMap(keepOwned);
  },
};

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
  const retyped = references.map((reference) => replace(reference, ownedType(reference)));
  const derefs = usesOf(keeper).flatMap((use) =>
    use.parent?.text === `*${use.text}` ? keepOnly(use.parent, use) : [],
  );
  const where = keeper ? ` in ${quoted(keeper.text)}` : "";
  const copies = converted.some((edit) => edit.text !== "");
  const proposals: Proposal[] = [
    {
      title: copies ? `Keep an owned copy${where}` : `Keep the value itself${where}, not a reference`,
      cost: copies ? "copies the value" : "the value moves; nothing is copied",
      price: copies ? "copy" : "signature",
      edits: [...retyped, ...converted, ...derefs],
    },
  ];
  const place = stored.type === "reference_expression" ? field(stored, "value") : null;
  if (place?.type === "identifier" && !copies) {
    proposals.push({
      title: `Keep a clone${where}`,
      cost: "copies the value",
      price: "copy",
      edits: [...retyped, ...converted, insertAfter(place, ".clone()"), ...derefs],
    });
  }
  return proposals;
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
    return usesOf(keeper).flatMap((use) => {
      const other = methodCallOn(use);
      return other?.name.text === call.name.text ? (other.args[index] ?? []) : [];
    });
  }
  const assigned = usesOf(keeper).map((use) =>
    isField(use, "left") && use.parent?.type === "assignment_expression" ? field(use.parent, "right") : null,
  );
  return [initialValue(keeper), ...assigned]
    .flatMap(tailExpressions)
    .flatMap((value) => (call ? (asCall(value)?.args ?? []) : [value]));
}
