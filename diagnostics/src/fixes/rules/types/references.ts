import { bindingOf, declarationOf } from "../../../syntax/bindings";
import { keepOnly, prefix, suffix } from "../../../syntax/edit-builders";
import { field } from "../../../syntax/navigation";
import { dereferenced, isPlace, quoted } from "../../../syntax/places";
import {
  innerTypes,
  isMutableReference,
  isReference,
  isScalar,
  isUnsized,
  lendsAs,
  mayBeSame,
  outerName,
  referenceDepth,
  referent,
  withoutReferences,
} from "../../../syntax/printed-types";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { Proposal } from "../../fix";
import { MutableAccess } from "../borrows/mutable-access";
import { COPIES, FREE } from "./costs";
import type { Mismatch } from "./mismatch";
import { mismatchRule } from "./mismatch-rule";

/** A value where a reference is needed, or the other way round. */
export const references = mismatchRule("references", (mismatch, { trees }) => [
  ...borrow(mismatch, trees),
  ...borrowCollection(mismatch),
  ...dereference(mismatch),
  ...adaptContents(mismatch),
]);

function borrow({ node, expected, found }: Mismatch, trees: SyntaxTrees): Proposal[] {
  if (!isReference(expected)) return [];
  const mark = isMutableReference(expected) ? "&mut " : "&";
  const title = `Borrow ${quoted(node)}${mark === "&" ? "" : " mutably"}`;
  const value = node.type === "reference_expression" ? field(node, "value") : null;
  const access = new MutableAccess(trees);
  if (mark !== "&" && isReference(found) && !isMutableReference(found)) {
    access.reference(node);
    return [{ title: `Borrow ${quoted(value ?? node)} mutably`, ...FREE, edits: access.edits }];
  }
  if (!lendsAs(found, referent(expected))) return [];
  const pointer = dereferenced(node);
  return [
    ...(pointer ? [withoutOperator(node, pointer)] : []),
    { title, ...FREE, edits: [...prefix(node, mark), ...(mark === "&" ? [] : access.place(node).edits)] },
  ];
}

/** A loop gives references when it goes over a borrowed collection. */
function borrowCollection({ node, expected, found }: Mismatch): Proposal[] {
  const loop = declarationOf(bindingOf(node));
  const collection = loop?.type === "for_expression" ? field(loop, "value") : null;
  if (!collection || !isPlace(collection) || !isReference(expected) || !mayBeSame(referent(expected), found)) return [];
  const edits = prefix(collection, isMutableReference(expected) ? "&mut " : "&");
  return [{ title: `Borrow ${quoted(collection)} in the loop`, ...FREE, edits }];
}

function dereference({ node, expected, found }: Mismatch): Proposal[] {
  const pointee = /^\*(?:const|mut) (.+)/.exec(found)?.[1];
  if (pointee && mayBeSame(pointee, expected)) {
    const cost = "the pointer must be valid";
    return [{ title: `Dereference ${quoted(node)}`, price: "free", cost, edits: prefix(node, "*") }];
  }
  const depth = referenceDepth(found) - referenceDepth(expected);
  const isPointer = /^(Box|Rc|Arc|Ref|RefMut|\w+Guard)$/.test(outerName(found));
  const fits = isPointer
    ? mayBeSame(innerTypes(found).at(-1) ?? "", expected)
    : depth > 0 && mayBeSame(withoutReferences(found), withoutReferences(expected));
  if (!fits || isUnsized(expected)) return [];
  const value = node.type === "reference_expression" ? field(node, "value") : null;
  const stars = "*".repeat(Math.max(depth, 1));
  const proposals = [
    value
      ? withoutOperator(node, value)
      : { title: `Dereference ${quoted(node)}`, ...FREE, edits: prefix(node, stars) },
  ];
  if (isScalar(expected) || isReference(expected) || isPointer) return proposals;
  const clone = value ? [...keepOnly(node, value), ...suffix(value, ".clone()")] : suffix(node, ".clone()");
  return [...proposals, { title: `Clone ${quoted(value ?? node)}`, ...COPIES, edits: clone }];
}

function withoutOperator(node: SyntaxNode, operand: SyntaxNode): Proposal {
  return { title: `Remove the \`${node.text[0]}\` before ${quoted(operand)}`, ...FREE, edits: keepOnly(node, operand) };
}

/** `Option<&T>`, `Option<T>` and `&Option<T>` for one another. */
function adaptContents({ node, expected, found }: Mismatch): Proposal[] {
  const container = outerName(expected);
  if (!/^(Option|Result)$/.test(container) || outerName(referent(found)) !== container) return [];
  const [wanted = "", held = ""] = [innerTypes(expected)[0], innerTypes(found)[0]];
  const call = (method: string, cost = FREE): Proposal[] => [
    { title: `Call \`.${method}()\` on ${quoted(node)}`, ...cost, edits: suffix(node, `.${method}()`) },
  ];
  if (isReference(held) && mayBeSame(referent(held), wanted)) {
    return isScalar(wanted) ? call("copied") : call("cloned", COPIES);
  }
  if (!isReference(wanted) || !lendsAs(held, referent(wanted))) return [];
  const isMutable = isMutableReference(wanted);
  if (mayBeSame(held, referent(wanted))) return call(isMutable ? "as_mut" : "as_ref");
  return call(isMutable ? "as_deref_mut" : "as_deref");
}
