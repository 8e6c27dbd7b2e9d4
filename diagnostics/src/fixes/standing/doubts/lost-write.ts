import { bindingOf, declarationOf, declaredType, rootVariable, usesOf } from "../../../syntax/bindings";
import { asCall, callersOf, callTaking, methodCallOn } from "../../../syntax/calls";
import { hasSuffix } from "../../../syntax/edit-builders";
import {
  closest,
  contains,
  enclosingFunction,
  field,
  isField,
  returnedExpressions,
  same,
} from "../../../syntax/navigation";
import { holdingDeclaration, isPlainBinding, namesDeclaredBy } from "../../../syntax/patterns";
import { isPlace, quoted } from "../../../syntax/places";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { namesOldValue } from "../../../syntax/value-names";
import { isReadAfter, pathOf, usesAfter, writesTo, type Write } from "../copies/accesses";
import { copiesIn, type Copy } from "../copies/copies";
import { hasOwnCells } from "../copies/handles";
import { carrierOf, holdersOf, isHandedOn, parametersHolding, type Holder } from "../copies/holders";
import type { Doubt, Revision } from "../revision";
import { answersConflict } from "../stated-types";

/** After a copy there are two values where the text has one. That shows as soon as either changes. */
export const lostWrite: Doubt = (revision) => {
  for (const copy of copiesIn(revision)) {
    const name = quoted(copy.original, "the original");
    if (hasOwnCells(revision, copy.original))
      return `the copy has cells of its own, and does not share those of ${name}`;
    // Any other cell or lock is behind a handle, which the copy shares.
    const changes = (use: SyntaxNode): Write[] => writesTo(revision.after, use).filter(({ isInterior }) => !isInterior);
    if (isMeantToBeTaken(copy, changes)) return `${name} keeps its value, though the method could take it`;
    const holders = copy.isConversion ? [] : holdersOf(revision.after, copy.node);
    if (callTaking(copy.node)?.name.text === "drop") return `only the copy is dropped, and ${name} lives on`;
    if (
      isChangedAndDiscarded(revision, copy, changes) ||
      holders.some((holder) => changesCopy(holder, copy, changes))
    ) {
      return `a change reaches the copy, and no longer ${name}`;
    }
    if (holders.some((holder) => missesChange(revision, holder, copy, changes))) {
      return `the copy does not see the later change to ${name}`;
    }
  }
  return undefined;
};

type Changes = (use: SyntaxNode) => Write[];

/** A method asks for `&mut self`, changes nothing, and gives a field away: it was to move the field out. */
function isMeantToBeTaken({ node, original }: Copy, changes: Changes): boolean {
  const receiver = bindingOf(rootVariable(original));
  const isMutable = receiver?.type === "self" && /^&.*mut/.test(declarationOf(receiver)?.text ?? "");
  const isResult = returnedExpressions(enclosingFunction(node)).some((result) => same(result, node));
  return isMutable && isResult && isPlace(original) && usesOf(receiver).flatMap(changes).length === 0;
}

/** The copy is a temporary, or goes to a function that changes it and gives nothing of it back. */
function isChangedAndDiscarded({ after }: Revision, { node, isConversion }: Copy, changes: Changes): boolean {
  const next = methodCallOn(node);
  const advances = (name = ""): boolean => /^(take|skip|take_while|skip_while|next|nth)$/.test(name);
  const advancesIterator =
    !isConversion &&
    (advances(next?.name.text) ||
      (/^(lines|bytes)$/.test(next?.name.text ?? "") && advances(methodCallOn(next?.node)?.name.text)));
  const carrier = carrierOf(node);
  const touchesCopy = (write: Write): boolean => reaches(write, carrier.path, false);
  const temporaries = [node, carrier.node].filter((each) => !isPlace(each) && each.type !== "reference_expression");
  if (advancesIterator || temporaries.flatMap(changes).some(touchesCopy)) return true;
  if (!isConversion && isChangedByCaller(after, node, changes)) return true;
  const call = callTaking(carrier.node) ?? methodCallOn(carrier.node);
  const isResultUnused = call?.node.parent?.type === "expression_statement";
  return [node, carrier.node]
    .flatMap((each) => parametersHolding(after, each))
    .some(
      (parameter) => usesOf(parameter).flatMap(changes).some(touchesCopy) && (!isHandedOn(parameter) || isResultUnused),
    );
}

/** The copy is a function's result, and a statement does nothing but change that result. */
function isChangedByCaller(trees: SyntaxTrees, copy: SyntaxNode, changes: Changes): boolean {
  const callable = enclosingFunction(copy);
  if (!callable || !returnedExpressions(callable).some((result) => same(result, copy))) return false;
  return callersOf(trees, callable)
    .flatMap(({ node }) => changes(node))
    .some(({ node }) => node.parent?.type === "expression_statement" || isField(node, "left"));
}

function changesCopy({ binding, path }: Holder, { node, original }: Copy, changes: Changes): boolean {
  // A pattern that opens the copy binds parts of it.
  const parts = usesAfter(binding, node)
    .filter((use) => path.length === 0 && !hasSuffix(use) && same(field(holdingDeclaration(use), "value"), use))
    .flatMap((use) => namesDeclaredBy(holdingDeclaration(use)));
  const uses = [...usesAfter(binding, node), ...parts.flatMap(usesOf)];
  const writes = uses.flatMap(changes).filter((write) => reaches(write, path, false));
  const variable = bindingOf(rootVariable(original));
  if (writes.length === 0 || (path.length > 0 && same(variable, binding))) return false;
  const isWrittenBack = uses.some((use) => field(use.parent, "left")?.text === original.text);
  const isResult = isReadOnly(variable) && writes.every((write) => isReadAfter(binding, write.node));
  return !isWrittenBack && !isResult;
}

/** Through `&self` or a `&T`, no change can have been meant for the original. */
function isReadOnly(variable: SyntaxNode | null): boolean {
  const written = variable?.type === "self" ? declarationOf(variable) : declaredType(variable);
  return /^&(?!('\w+ )?mut\b)/.test(written?.text ?? "");
}

function missesChange(revision: Revision, holder: Holder, { node, original }: Copy, changes: Changes): boolean {
  const variable = bindingOf(rootVariable(original));
  if (!variable || same(variable, holder.binding) || namesOldValue(holder.binding.text)) return false;
  // A piece of a text is copied so that the text can be used for the next one.
  if (/^(trim|strip|split)\w*$/.test(asCall(original)?.name.text ?? "")) return false;
  const wasBorrowed = answersConflict(revision) && (isPlainBinding(holder.binding) || holder.loop !== undefined);
  const copied = pathOf(original);
  const isReadLater = ({ node: site }: Write): boolean => {
    if (holder.loop) return contains(holder.loop, site);
    const closure = closest(usesOf(holder.binding)[0], "closure_expression");
    if (closure && !contains(closure, holder.binding) && closure.text.startsWith("move")) return true;
    const isRenewedFirst = site.startIndex < node.startIndex && contains(closest(node, "block"), holder.binding);
    return (
      !isRenewedFirst && isReadAfter(holder.binding, closest(site, "expression_statement", "let_declaration") ?? site)
    );
  };
  return usesAfter(variable, node)
    .flatMap(changes)
    .some((write) => reaches(write, copied, wasBorrowed) && isReadLater(write));
}

/** Whether the write would have shown in the copied part. What was moved out is not touched by what takes its place. */
function reaches({ path, how }: Write, copied: readonly string[], wasBorrowed: boolean): boolean {
  if (!path.every((step, at) => step === (copied[at] ?? step))) return false;
  if (path.length > copied.length || how === "alter") return true;
  return path.length === copied.length && (wasBorrowed || how !== "replace");
}
