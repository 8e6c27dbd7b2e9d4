import { variableIn } from "../../../diagnosis/ownership/moved-value";
import { calleesOf, callersOf } from "../../../syntax/calls";
import { prefix, replace } from "../../../syntax/edit-builders";
import { receiverOf, signaturesTiedTo } from "../../../syntax/items";
import { nameOf } from "../../../syntax/members";
import { enclosingFunction } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { fixRule, type Mistake, type Proposal } from "../../fix";
import { MutableAccess } from "../borrows/mutable-access";
import { isChangedParameter, movesOf } from "./moves";

/** A method takes `self` although its caller still needs the value, or it changes or lends what `self` holds. */
export const borrowReceiver = fixRule({
  name: "borrow-receiver",
  kinds: ["use-after-move", "move-out", "closure-exceeds-bound", "borrow-conflict", "returns-local", "not-mutable"],
  propose(mistake) {
    const { diagnosis, node, trees } = mistake;
    const moves = "moves" in diagnosis ? movesOf(trees, diagnosis) : [];
    const callees = moves.flatMap((move) => (move.kind === "receiver" ? calleesOf(trees, move.call) : []));
    const own = !("moves" in diagnosis) && variableIn(diagnosis.name) === "self" ? enclosingFunction(node) : null;
    return (own ? [own] : callees).flatMap((method) => byReference(mistake, method));
  },
});

function byReference(mistake: Mistake, method: SyntaxNode): Proposal[] {
  const { trees } = mistake;
  const receiver = receiverOf(method);
  if (receiver?.type !== "self_parameter" || receiver.text.startsWith("&") || !receiver.lastChild) return [];
  const isChanged = isChangedParameter(mistake, receiver.lastChild);
  const cost = isChanged ? "the caller's value is changed in place" : "changes the signature";
  const mark = isChanged ? "&mut " : "&";
  const edits = [
    ...signaturesTiedTo(trees, method).map((tied) => replace(receiverOf(tied) ?? receiver, `${mark}self`)),
    ...callersOf(trees, method).flatMap((call) => (!call.receiver && call.args[0] ? prefix(call.args[0], mark) : [])),
    ...(isChanged ? new MutableAccess(trees).receiversOf(method).edits : []),
  ];
  return [{ title: `Make \`${nameOf(method)}\` take \`${mark}self\``, cost, price: "signature", edits }];
}
