import { bindingOf, declarationOf } from "../../../syntax/bindings";
import { prefix } from "../../../syntax/edit-builders";
import { field } from "../../../syntax/navigation";
import { borrowed, dereferenced, isPlace, quoted } from "../../../syntax/places";
import type { SyntaxTrees } from "../../../syntax/syntax-trees";
import {
  borrowMark,
  isMutableReference,
  isReference,
  lendsAs,
  mayBeSame,
  referent,
} from "../../../syntax/type-queries";
import { FREE } from "../../costs";
import type { Proposal } from "../../fix";
import { removeOperator } from "../adapters";
import { MutableAccess } from "../borrows/mutable-access";
import type { Mismatch } from "./mismatch";
import { conversionRule } from "./mismatch-rule";

/** A value where a reference is needed, or a shared reference where a mutable one is. */
export const missingBorrow = conversionRule("missing-borrow", (mismatch, { trees }) =>
  isReference(mismatch.expected) ? [...borrow(mismatch, trees), ...borrowCollection(mismatch)] : [],
);

function borrow({ node, expected, found }: Mismatch, trees: SyntaxTrees): Proposal[] {
  const isMutable = isMutableReference(expected);
  const value = borrowed(node) ?? node;
  const access = new MutableAccess(trees);
  if (isMutable && isReference(found) && !isMutableReference(found)) {
    access.reference(node);
    return [{ title: `Borrow ${quoted(value)} mutably`, ...FREE, edits: access.edits }];
  }
  if (!lendsAs(found, referent(expected))) return [];
  const pointer = dereferenced(node);
  const edits = [...prefix(node, borrowMark(expected)), ...(isMutable ? access.place(node).edits : [])];
  const lent = { title: `Borrow ${quoted(node)}${isMutable ? " mutably" : ""}`, ...FREE, edits };
  return pointer ? [removeOperator(node, pointer), lent] : [lent];
}

/** A loop gives references when it goes over a borrowed collection. */
function borrowCollection({ node, expected, found }: Mismatch): Proposal[] {
  const loop = declarationOf(bindingOf(node));
  const collection = loop?.type === "for_expression" ? field(loop, "value") : null;
  if (!collection || !isPlace(collection) || !mayBeSame(referent(expected), found)) return [];
  return [
    { title: `Borrow ${quoted(collection)} in the loop`, ...FREE, edits: prefix(collection, borrowMark(expected)) },
  ];
}
