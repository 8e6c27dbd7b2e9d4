import { usesOf } from "../../../syntax/bindings";
import { asCall, calleesOf, methodCallOn } from "../../../syntax/calls";
import { hasSuffix, replace } from "../../../syntax/edit-builders";
import { onlyReads } from "../../../syntax/effects";
import { receiverOf, signaturesTiedTo } from "../../../syntax/items";
import { childOfType, contains, distinctNodes, enclosingStatement, field } from "../../../syntax/navigation";
import { holdingDeclaration, matchedValue, namesDeclaredBy, removeMut } from "../../../syntax/patterns";
import { dereferenced } from "../../../syntax/places";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { takesMutably } from "../../../syntax/writes";
import { fixRule, type Proposal } from "../../fix";
import { quoted } from "../../quoted";
import { mayChange } from "./cells";
import { lookupOf } from "./lookups";

/** A borrow is mutable although nothing is written through it. */
export const needlessMutableBorrow = fixRule({
  name: "needless-mutable-borrow",
  kinds: ["borrow-conflict", "not-mutable", "change-through-shared"],
  propose({ diagnosis, node, trees }) {
    const isConflict = diagnosis.kind === "borrow-conflict";
    const sites = distinctNodes([isConflict ? trees.nodeAt(diagnosis.borrow.place) : null, node]);
    const inMethods = sites.flatMap((site) => sharedReceiver(trees, site));
    const changes = [...(isConflict ? sites.flatMap((site) => sharedBorrow(trees, site)) : []), ...inMethods];
    if (!changes[0]) return [];
    return [
      {
        title: changes[0].title,
        cost: "nothing can be changed through it",
        price: inMethods.length > 0 ? "signature" : "free",
        confidence: isConflict ? undefined : "unlikely",
        edits: changes.flatMap((change) => change.edits),
      },
    ];
  },
});

type Sharing = Pick<Proposal, "title" | "edits">;

function sharedBorrow(trees: SyntaxTrees, site: SyntaxNode): Sharing[] {
  const holders = namesDeclaredBy(holdingDeclaration(site)).filter((holder) =>
    contains(lookupOf(holder)?.source ?? matchedValue(holder), site),
  );
  const isChanged = (use: SyntaxNode): boolean =>
    mayChange(trees, use) ||
    (!hasSuffix(use) && !onlyReads(enclosingStatement(use) ?? use) && !dereferenced(use.parent));
  if (holders.length === 0 || holders.flatMap(usesOf).some(isChanged)) return [];
  const call = asCall(site) ?? methodCallOn(site);
  if (call && /^(get|iter|values|first|last)_mut$/.test(call.name.text)) {
    const twin = call.name.text.replace(/_mut$/, "");
    return [{ title: `Use \`${twin}()\` instead of \`${call.name.text}()\``, edits: [replace(call.name, twin)] }];
  }
  if (site.type !== "reference_expression" || !childOfType(site, "mutable_specifier")) return [];
  const edits = [...removeMut(field(site.parent, "type")), ...removeMut(site)];
  return [{ title: `Borrow ${quoted(field(site, "value")?.text ?? "")} without \`mut\``, edits }];
}

function sharedReceiver(trees: SyntaxTrees, site: SyntaxNode): Sharing[] {
  const call = asCall(site) ?? methodCallOn(site);
  const method = call && calleesOf(trees, call)[0];
  const body = field(method, "body");
  if (
    !method ||
    !body ||
    !takesMutably(trees, call) ||
    usesOf(receiverOf(method)?.lastChild).some((use) => !hasSuffix(use) || mayChange(trees, use))
  )
    return [];
  const edits = signaturesTiedTo(trees, method).flatMap((tied) => removeMut(receiverOf(tied)));
  return [{ title: `Make \`${call.name.text}\` take \`&self\``, edits }];
}
