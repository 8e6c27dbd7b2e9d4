import { bindingOf, declarationOf, declaredType, rootVariable, usesOf } from "../../../syntax/bindings";
import { asCall, calleesOf } from "../../../syntax/calls";
import { loopBetween } from "../../../syntax/effects";
import { derivesOf, typeDefinition } from "../../../syntax/items";
import { field, isField, returnedExpressions } from "../../../syntax/navigation";
import { matchedValue, mutOf } from "../../../syntax/patterns";
import { isPlace, quoted } from "../../../syntax/places";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { isReadAfter, writesTo } from "../copies/accesses";
import { isHandedOn } from "../copies/holders";
import { isChangedInVain } from "../copies/in-vain";
import type { Doubt } from "../revision";

const COPYING = /\.(clone|cloned|copied|to_vec|to_owned|to_string)\(\)$/;

/** `mut` lets a change through, but what it is put on is a copy, and the change was meant for the original. */
export const mutableCopy: Doubt = (revision) => {
  for (const keyword of revision.addedNodes(/^mut$/)) {
    const [trees, target] = [revision.after, keyword.nextNamedSibling];
    if (!target) continue;
    if (keyword.parent?.type === "reference_expression") {
      if (isCopy(trees, target) || /^\p{Lu}[\p{Lu}_\d]+$/u.test(target.text))
        return `${quoted(target)} is a copy, and a change to it is lost`;
    } else if (
      !keyword.parent?.text.startsWith("&") &&
      /^(identifier|self)$/.test(target.type) &&
      losesChange(trees, target)
    ) {
      return `\`${target.text}\` is a copy, and the change does not reach the original`;
    }
  }
  return undefined;
};

/** A clone, or the result of a getter that returns one. */
function isCopy(trees: SyntaxTrees, value: SyntaxNode): boolean {
  const call = asCall(value);
  const getters = call?.receiver
    ? calleesOf(trees, call).filter((callee) => !field(callee, "return_type")?.text.startsWith("&"))
    : [];
  const isOwnField = ({ text }: SyntaxNode): boolean => /^self(\.\w+)+$/.test(text.replace(COPYING, ""));
  return COPYING.test(value.text) || getters.flatMap(returnedExpressions).some(isOwnField);
}

function losesChange(trees: SyntaxTrees, binding: SyntaxNode): boolean {
  if (/^&|Guard|RefMut|^(Pin|impl)\b/.test(declaredType(binding)?.text ?? "")) return false;
  const changesPart =
    usesOf(binding).some((use) => writesTo(trees, use).some(({ path }) => path.length > 0)) && !isHandedOn(binding);
  if (binding.type === "self") {
    const own = typeDefinition(trees, "Self", binding);
    return isChangedInVain(trees, binding) || (changesPart && !!own && derivesOf(own).includes("Copy"));
  }
  if (/parameters?$/.test(declarationOf(binding)?.type ?? "")) return isChangedInVain(trees, binding);
  const value = matchedValue(binding);
  if (!value || !(isPlace(value) || isCopy(trees, value) || value.text.endsWith(".into_iter()"))) return false;
  const owner = value.type === "identifier" ? null : bindingOf(rootVariable(value));
  const isOwnerRead = !!owner && isPlace(value) && (owner.type === "self" || isReadAfter(owner, value));
  const isWrittenBack = usesOf(binding).some(
    (use) => use.parent?.type === "assignment_expression" && isField(use, "right"),
  );
  const isUpdated = usesOf(binding).some(
    (use) => use.parent?.type === "compound_assignment_expr" && isField(use, "left") && !loopBetween(binding, use),
  );
  const isOwnerMutable = mutOf(owner) !== null || /^&.*mut/.test(declaredType(owner)?.text ?? "");
  const mayMeanOwner = changesPart || (isUpdated && isOwnerMutable && !isWrittenBack && !isHandedOn(binding));
  return isChangedInVain(trees, binding) || (mayMeanOwner && isOwnerRead);
}
