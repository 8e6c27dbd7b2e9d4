import { namesBoundBy, usesOf } from "../../../syntax/bindings";
import { asCall, calleesOf, methodCallOn } from "../../../syntax/calls";
import { onlyReads } from "../../../syntax/effects";
import { receiverOf, signaturesTiedTo } from "../../../syntax/items";
import { childOfType, distinctNodes, enclosingStatement, field } from "../../../syntax/navigation";
import { removeMut } from "../../../syntax/patterns";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { takesMutably } from "../../../syntax/writes";
import { fixRule, type Proposal } from "../../fix";
import { quoted } from "../../quoted";

/** A borrow is mutable although nothing is written through it. */
export const needlessMutableBorrow = fixRule({
  name: "needless-mutable-borrow",
  kinds: ["borrow-conflict", "not-mutable", "change-through-shared"],
  propose({ diagnosis, node, trees }) {
    const isConflict = diagnosis.kind === "borrow-conflict";
    const sites = distinctNodes([isConflict ? trees.nodeAt(diagnosis.borrow.place) : null, node]);
    const inMethods = sites.flatMap((site) => sharedReceiver(trees, site));
    const changes = [...(isConflict ? sites.flatMap(sharedBorrow) : []), ...inMethods];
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

function sharedBorrow(site: SyntaxNode): Sharing[] {
  const holders = namesBoundBy(field(site.parent, "pattern"));
  if (site.type !== "reference_expression" || !childOfType(site, "mutable_specifier") || holders.length === 0)
    return [];
  if (!holders.flatMap(usesOf).every((use) => onlyReads(enclosingStatement(use) ?? use))) return [];
  const edits = [...removeMut(field(site.parent, "type")), ...removeMut(site)];
  return [{ title: `Borrow ${quoted(field(site, "value")?.text ?? "")} without \`mut\``, edits }];
}

function sharedReceiver(trees: SyntaxTrees, site: SyntaxNode): Sharing[] {
  const call = asCall(site) ?? methodCallOn(site);
  const method = call && calleesOf(trees, call)[0];
  const body = field(method, "body");
  if (!method || !body || !takesMutably(trees, call) || !onlyReads(body)) return [];
  const edits = signaturesTiedTo(trees, method).flatMap((tied) => removeMut(receiverOf(tied)));
  return [{ title: `Make \`${call.name.text}\` take \`&self\``, edits }];
}
