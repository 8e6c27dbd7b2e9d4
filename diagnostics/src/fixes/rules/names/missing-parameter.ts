import type { Edit } from "../../../compiler/problem";
import { bindingNamed } from "../../../syntax/bindings";
import { callersOf } from "../../../syntax/calls";
import { insertAfter } from "../../../syntax/edit-builders";
import { ownerOf } from "../../../syntax/items";
import { nameOf } from "../../../syntax/members";
import {
  distinctNodes,
  enclosingFunction,
  field,
  labelledNodes,
  nodeAt,
  partsOf,
  same,
} from "../../../syntax/navigation";
import { evidentType, quotedIn } from "../../../syntax/places";
import { isReference, isScalar, writableType } from "../../../syntax/printed-types";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal, RuleContext } from "../../fix";
import { CHANGES_SIGNATURE } from "../types/costs";

/** A function uses a value that its callers have, and has no parameter for it. */
export const missingParameter: FixRule = {
  name: "missing-parameter",
  codes: ["E0425"],
  propose(context) {
    const name = /^cannot find value `(\w+)` in this scope/.exec(context.problem.message)?.[1];
    const callable = enclosingFunction(nodeAt(context.trees, context.problem.span));
    const list = field(callable, "parameters");
    if (!name || !callable || !list || field(ownerOf(callable), "trait")) return [];
    const passed = typeAlreadyPassed(callable, context);
    const way = passed ? { type: passed, atCalls: [] } : passFromCallers(name, callable, context);
    if (!way) return [];
    const proposal: Proposal = {
      title: `Give \`${nameOf(callable)}\` the parameter \`${name}: ${way.type}\``,
      ...CHANGES_SIGNATURE,
      ...(passed ? { confidence: "likely" } : {}),
      edits: [...append(list, `${name}: ${way.type}`), ...way.atCalls],
    };
    return [proposal];
  },
};

/** The compiler names the type when it rejects a call's surplus argument. */
function typeAlreadyPassed(callable: SyntaxNode, { problems, trees }: RuleContext): string | null {
  const label = problems
    .filter(({ code }) => code === "E0061")
    .filter((problem) => labelledNodes(trees, problem, /defined here/).some((name) => same(name.parent, callable)))
    .flatMap(({ labels }) => labels)
    .find(({ text }) => text.startsWith("unexpected argument"));
  return writableType(quotedIn(label?.text ?? "")[0] ?? "");
}

function passFromCallers(
  name: string,
  callable: SyntaxNode,
  { trees }: RuleContext,
): { type: string; atCalls: Edit[] } | null {
  const calls = callersOf(trees, callable).map(({ node }) => node);
  const variables = calls.map((call) => bindingNamed(name, call));
  const held = distinctNodes(variables).map(evidentType).find(Boolean);
  if (!held || variables.includes(null)) return null;
  const mark = isScalar(held) || isReference(held) ? "" : "&";
  const atCalls = calls.flatMap((call) => append(field(call, "arguments"), mark + name));
  return { type: mark && held === "String" ? "&str" : mark + held, atCalls };
}

function append(list: SyntaxNode | null, text: string): Edit[] {
  const last = partsOf(list).at(-1);
  if (last) return [insertAfter(last, `, ${text}`)];
  return list?.firstChild ? [insertAfter(list.firstChild, text)] : [];
}
