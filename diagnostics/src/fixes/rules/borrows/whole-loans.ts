import { rootVariable } from "../../../syntax/bindings";
import { asCall, calleesOf, callTaking, methodCallOn, parametersTaking, type Call } from "../../../syntax/calls";
import { receiverOf } from "../../../syntax/items";
import { descendants, distinctNodes, field } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { Conflict } from "./conflicts";

/** A struct is lent as a whole to one of the user's functions, as its receiver or as an argument. */
export interface WholeLoan {
  call: Call;
  callee: SyntaxNode;
  parameter: SyntaxNode;
  /** The struct, without any `&`. */
  whole: SyntaxNode;
}

/** Those on either side of a conflict. */
export function wholeLoans(trees: SyntaxTrees, { borrow, access }: Conflict): WholeLoan[] {
  const root = rootVariable(borrow)?.text ?? rootVariable(access)?.text;
  const sites = [access, borrow].flatMap((site) => {
    const closure = site.type === "closure_parameters" ? site.parent : site;
    if (closure?.type === "closure_expression")
      return descendants(closure, "self", "identifier").filter(({ text }) => text === root);
    const call = asCall(site);
    return call ? [call.receiver, ...call.args].filter((part) => rootVariable(part)?.text === root) : [site];
  });
  return distinctNodes(sites).flatMap((site) => {
    const lent = site.parent?.type === "reference_expression" ? site.parent : site;
    const call = callTaking(lent) ?? methodCallOn(lent);
    const [callee, another] = call ? calleesOf(trees, call) : [];
    const parameter = callTaking(lent) ? parametersTaking(trees, lent)[0] : receiverOf(callee);
    const whole = lent.type === "reference_expression" ? field(lent, "value") : lent;
    const isBorrowed = (field(parameter, "type") ?? parameter)?.text.startsWith("&");
    return call && callee && !another && parameter && whole && isBorrowed ? { call, callee, parameter, whole } : [];
  });
}

/** Whether a use of a struct only names one of its fields. */
export function isFieldAccess(use: SyntaxNode): boolean {
  return use.parent?.type === "field_expression" && !methodCallOn(use);
}
