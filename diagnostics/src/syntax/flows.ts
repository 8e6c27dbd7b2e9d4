import { bindingNamed, bindingOf, declarationOf, namesIn, rootVariable, usesOf, variableOf } from "./bindings";
import { asCall, calleesOf, callTaking, methodCallOn, type Call } from "./calls";
import {
  ancestors,
  contains,
  distinctNodes,
  enclosingStatement,
  field,
  isField,
  partsOf,
  returnedExpressions,
  same,
  type MaybeNode,
} from "./navigation";
import { holdingDeclaration, matchedValue, mutOf, namesDeclaredBy } from "./patterns";
import type { SyntaxNode, SyntaxTrees } from "./syntax-trees";

/** A value is passed to one of the user's functions. */
export interface Handover {
  /** The argument, or the receiver. */
  argument: SyntaxNode;
  callee: SyntaxNode;
  parameter: SyntaxNode;
}

const MOST_STEPS = 40;
const MOST_SOURCES = 6;

/**
 * The user's functions that borrows may pass through within their function, nearest first. A borrow may go on in the
 * result of any call that it takes part in, and in that call's receiver.
 */
export function handoversFrom(trees: SyntaxTrees, starts: readonly MaybeNode[]): Handover[] {
  const handovers: Handover[] = [];
  const pending = distinctNodes(starts);
  const follow = (variables: readonly MaybeNode[]): void => {
    const uses = variables.flatMap(usesOf).filter((use) => !pending.some((seen) => same(seen, use)));
    pending.push(...uses.slice(0, MOST_STEPS - pending.length));
  };
  for (const start of pending) {
    const statement = enclosingStatement(start);
    // A label on a whole call stands for its receiver or for an argument.
    const own = asCall(start);
    if (own) handovers.push(...[own.receiver, ...own.args].flatMap((part) => handoversOf(trees, own, part)));
    for (const part of ancestors(start).filter((node) => contains(statement, node))) {
      const call = callTaking(part) ?? (isField(part, "value") ? methodCallOn(part) : null);
      if (call) handovers.push(...handoversOf(trees, call, part));
      if (callTaking(part))
        follow([call?.receiver, ...(call?.args ?? []).filter(({ text }) => text.startsWith("&mut "))].map(variableOf));
      if (isField(part, "right")) follow([variableOf(field(part.parent, "left"))]);
    }
    follow(namesDeclaredBy(holdingDeclaration(start)));
  }
  return handovers.filter((each, at) => handovers.findIndex(({ parameter }) => same(parameter, each.parameter)) === at);
}

function handoversOf(trees: SyntaxTrees, call: Call, part: MaybeNode): Handover[] {
  const index = [...(call.receiver ? [call.receiver] : []), ...call.args].findIndex((each) => same(each, part));
  return calleesOf(trees, call).flatMap((callee) => {
    const parameter = partsOf(field(callee, "parameters"))[index];
    return parameter && part ? { argument: part, callee, parameter } : [];
  });
}

/** An expression, then the values that its variables were bound to, and so on. */
export function valuesBehind(expression: MaybeNode): SyntaxNode[] {
  const values = distinctNodes([expression]);
  for (const value of values) {
    const sources = [...namesIn(value)].map((name) => matchedValue(bindingNamed(name, value)));
    const unseen = distinctNodes(sources).filter((source) => !values.some((seen) => same(seen, source)));
    values.push(...unseen.slice(0, MOST_SOURCES - values.length));
  }
  return values;
}

/** The variables that a function's results are computed from. */
export function namesFlowingOut(callable: SyntaxNode): Set<string> {
  const names = new Set<string>();
  const pending = returnedExpressions(callable);
  for (let value = pending.pop(); value; value = pending.pop()) {
    // What `text.find(mark)` or `text[mark.len()..]` gives comes from `text`.
    const root = value.type.endsWith("_expression") ? rootVariable(value) : null;
    for (const name of root && bindingOf(root) ? [root.text] : namesIn(value)) {
      if (names.has(name)) continue;
      names.add(name);
      const binding = bindingNamed(name, value);
      const isFilledLater = declarationOf(binding)?.type === "let_declaration" && mutOf(binding);
      pending.push(
        ...distinctNodes([matchedValue(binding), ...(isFilledLater ? usesOf(binding).map(enclosingStatement) : [])]),
      );
    }
  }
  return names;
}
