import { calleesOf, callersOf } from "../../../syntax/calls";
import { prefix, replace } from "../../../syntax/edit-builders";
import { receiverOf, signaturesTiedTo } from "../../../syntax/items";
import { field } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal, RuleContext } from "../../fix";
import { MutableAccess } from "../borrows/mutable-access";
import { isWrittenTo, MOVE_CODES, movesOf } from "./moves";

/** A method takes `self` although its caller still needs the value. */
export const borrowReceiver: FixRule = {
  name: "borrow-receiver",
  codes: MOVE_CODES,
  propose: (context) =>
    movesOf(context)
      .flatMap((move) => (move.kind === "receiver" ? calleesOf(context.trees, move.call) : []))
      .flatMap((method) => borrowedReceiver(context, method)),
};

function borrowedReceiver(context: RuleContext, method: SyntaxNode): Proposal[] {
  const { trees } = context;
  const receiver = receiverOf(method);
  if (receiver?.type !== "self_parameter" || receiver.text.startsWith("&")) return [];
  const isChanged = receiver.text !== "self" || isWrittenTo(context, receiver.lastChild ?? receiver);
  const form = isChanged ? "&mut self" : "&self";
  const signatures = signaturesTiedTo(trees, method).flatMap((tied) => {
    const twin = receiverOf(tied);
    return twin ? [replace(twin, form)] : [];
  });
  const byPath = callersOf(trees, method).flatMap((call) =>
    !call.receiver && call.args[0] ? prefix(call.args[0], isChanged ? "&mut " : "&") : [],
  );
  return [
    {
      title: `Make \`${field(method, "name")?.text}\` take \`${form}\``,
      cost: isChanged ? "the caller's value is changed in place" : "changes the method's signature",
      price: "signature",
      edits: [...signatures, ...byPath, ...(isChanged ? new MutableAccess(trees).receiversOf(method).edits : [])],
    },
  ];
}
