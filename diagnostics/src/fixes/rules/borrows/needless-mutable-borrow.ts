import type { Edit } from "../../../compiler/problem";
import { namesBoundBy, usesOf } from "../../../syntax/bindings";
import { asCall, calleesOf, methodCallOn } from "../../../syntax/calls";
import { onlyReads } from "../../../syntax/effects";
import { receiverOf, signaturesTiedTo } from "../../../syntax/items";
import { childOfType, distinctNodes, enclosingStatement, field, nodeAt } from "../../../syntax/navigation";
import { removeMut } from "../../../syntax/patterns";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { FixRule } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { conflictOf } from "./conflicts";

/** A borrow is mutable although nothing is written through it. */
export const needlessMutableBorrow: FixRule = {
  name: "needless-mutable-borrow",
  codes: ["E0499", "E0502", "E0503", "E0596"],
  propose(context) {
    const { problem, trees } = context;
    const sites = distinctNodes([conflictOf(context)?.borrow, nodeAt(trees, problem.span)]);
    const changes = sites
      .map((site) => shared(trees, site, problem.code === "E0596"))
      .filter((change) => change !== null);
    const [first] = changes;
    if (!first) return [];
    const inSignature = changes.some((change) => change.inSignature);
    return [
      {
        title: first.title,
        cost: "nothing can be changed through it",
        price: inSignature ? "signature" : "free",
        edits: changes.flatMap((change) => change.edits),
        ...(problem.code === "E0596" ? { confidence: "unlikely" } : {}),
      },
    ];
  },
};

interface Sharing {
  title: string;
  edits: Edit[];
  inSignature?: boolean;
}

function shared(trees: SyntaxTrees, site: SyntaxNode, onlyMethods: boolean): Sharing | null {
  if (site.type === "reference_expression") {
    const holders = namesBoundBy(field(site.parent, "pattern"));
    const isOnlyRead = holders.flatMap(usesOf).every((use) => onlyReads(enclosingStatement(use) ?? use));
    if (onlyMethods || !childOfType(site, "mutable_specifier") || holders.length === 0 || !isOnlyRead) return null;
    const edits = [...removeMut(field(site.parent, "type")), ...removeMut(site)];
    return { title: `Borrow ${quoted(field(site, "value")?.text ?? "")} without \`mut\``, edits };
  }
  const call = asCall(site) ?? methodCallOn(site);
  const method = call && calleesOf(trees, call)[0];
  const body = field(method, "body");
  if (!method || !body || !/^&.*\bmut\b/.test(receiverOf(method)?.text ?? "") || !onlyReads(body)) return null;
  const edits = signaturesTiedTo(trees, method).flatMap((tied) => removeMut(receiverOf(tied)));
  return { title: `Make \`${call.name.text}\` take \`&self\``, edits, inSignature: true };
}
