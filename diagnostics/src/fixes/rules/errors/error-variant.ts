import { conversionOf } from "../../../diagnosis/traits/unmet-bound";
import { insertBefore, insertLineBefore, replace } from "../../../syntax/edit-builders";
import { attributesOf, implsOf } from "../../../syntax/items";
import { fieldTypesOf, nameOf } from "../../../syntax/members";
import { closest, field } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { FREE } from "../../costs";
import { fixRule, type Proposal } from "../../fix";
import { mapError } from "./error-conversion";
import { definitionOf, nameAt } from "./error-types";
import { FAILURE_KINDS, failuresOf, type Failure } from "./failure";
import { addFromImpl, derivesError, holdersOf, holding, isNamedAfter, standsForAll } from "./variants";

/** The user's error type has a variant for the error, and nothing puts it there. */
export const errorVariant = fixRule({
  name: "error-variant",
  kinds: FAILURE_KINDS,
  propose(mistake) {
    const { diagnosis, node, trees } = mistake;
    const [failure] = failuresOf(mistake);
    const { from, to } = failure ?? (diagnosis.kind === "unmet-bound" ? conversionOf(diagnosis) : undefined) ?? {};
    const item = to && definitionOf(trees, to, node);
    if (!from || !item) return [];
    const holders = holdersOf(item, from);
    const general = holders.length === 1 ? holders.find((holder) => standsForAll(trees, holder, from)) : undefined;
    const always = general && (failure?.form ?? "tried") === "tried" ? [conversionInto(trees, item, general)] : [];
    const here = failure ? holders.flatMap((holder) => wrapping(failure, holder, holders, general)) : [];
    // Where the project converts with `From`, one more is in its style.
    const hasConversions =
      derivesError(item) ||
      implsOf(trees, nameOf(item), item).some((each) => /^From</.test(field(each, "trait")?.text ?? ""));
    return hasConversions ? [...always, ...here.map(asSecondChoice)] : [...here, ...always.map(asSecondChoice)];
  },
});

function asSecondChoice(proposal: Proposal): Proposal {
  return { ...proposal, price: "signature", confidence: "unlikely" };
}

function conversionInto(trees: SyntaxTrees, item: SyntaxNode, holder: SyntaxNode): Proposal {
  const type = fieldTypesOf(holder)[0] ?? holder;
  const cost = `every \`?\` then turns this error into \`${nameOf(holder)}\``;
  if (!derivesError(item)) {
    const title = `Implement \`From<${type.text}>\` for \`${nameOf(item)}\``;
    return { title, price: "free", cost, edits: [addFromImpl(trees, item, type.text, holding(holder))] };
  }
  const named = closest(type, "field_declaration");
  const first = named ?? (type.previousSibling?.type === "visibility_modifier" ? type.previousSibling : type);
  const source = attributesOf(first).find(({ text }) => text === "#[source]");
  const added = named ? insertLineBefore(named, "#[from]") : insertBefore(first, "#[from] ");
  const edits = [source ? replace(source, "#[from]") : added];
  return { title: `Add \`#[from]\` to \`${nameOf(holder)}\``, price: "free", cost, edits };
}

function wrapping(failure: Failure, holder: SyntaxNode, holders: SyntaxNode[], general?: SyntaxNode): Proposal[] {
  const { node, to, form } = failure;
  const owner = nameAt(node, to);
  const path = holder.type === "struct_item" ? owner : `${owner}::${nameOf(holder)}`;
  const hasNamedField = closest(fieldTypesOf(holder)[0], "field_declaration") !== null;
  if (hasNamedField && form === "error") return [];
  const converter = hasNamedField ? `|error| ${holding(holder).replace("Self", owner)}` : path;
  const fitting = holders.filter((each) => isNamedAfter(each, node.text));
  const isMeant = general !== undefined || (fitting.length === 1 && fitting[0] === holder);
  const doubt = isMeant ? undefined : `\`${nameOf(holder)}\` may be meant for another failure of this type`;
  return [{ title: `Wrap the error in \`${path}\``, ...FREE, doubt, edits: mapError(failure, converter) }];
}
