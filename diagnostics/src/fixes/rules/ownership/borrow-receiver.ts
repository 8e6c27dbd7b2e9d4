import { calleesOf, callersOf } from "../../../syntax/calls";
import { prefix, replace } from "../../../syntax/edit-builders";
import { receiverOf, signaturesTiedTo } from "../../../syntax/items";
import { enclosingFunction, field, nodeAt } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal, RuleContext } from "../../fix";
import { MutableAccess } from "../borrows/mutable-access";
import { isWrittenTo, MOVE_CODES, movesOf } from "./moves";

/** A method takes `self` although its caller still needs the value, or it changes or lends what `self` holds. */
export const borrowReceiver: FixRule = {
  name: "borrow-receiver",
  codes: [...MOVE_CODES, "E0515", "E0594", "E0596"],
  propose: (context) => methodsAtFault(context).flatMap((method) => borrowedReceiver(context, method)),
};

function methodsAtFault(context: RuleContext): SyntaxNode[] {
  if (MOVE_CODES.includes(context.problem.code ?? "")) {
    return movesOf(context).flatMap((move) => (move.kind === "receiver" ? calleesOf(context.trees, move.call) : []));
  }
  const method = enclosingFunction(nodeAt(context.trees, context.problem.span));
  return method && /`self\b/.test(context.problem.message) ? [method] : [];
}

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
