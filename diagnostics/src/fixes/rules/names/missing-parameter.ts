import type { Edit } from "../../../compiler/problem";
import { bindingNamed } from "../../../syntax/bindings";
import { callersOf } from "../../../syntax/calls";
import { ownerOf } from "../../../syntax/items";
import { appendToList, nameOf } from "../../../syntax/members";
import { distinctNodes, enclosingFunction, field, isField, nodeAt, same } from "../../../syntax/navigation";
import { evidentType } from "../../../syntax/places";
import { parseType } from "../../../syntax/type";
import { isScalar, writableType } from "../../../syntax/type-queries";
import { CHANGES_SIGNATURE } from "../../costs";
import { fixRule, type Proposal } from "../../fix";

/** A function uses a value that its callers have, and has no parameter for it. */
export const missingParameter = fixRule({
  name: "missing-parameter",
  kinds: ["unknown-name"],
  propose({ diagnosis: { name, namespace, owner }, diagnoses, node, trees }) {
    const callable = enclosingFunction(node);
    const isVariable = namespace === "value" && !owner && name !== "self" && !isField(node, "function");
    if (!isVariable || !callable || field(ownerOf(callable), "trait")) return [];
    const add = (type: string, atCalls: Edit[]): Proposal => ({
      title: `Give \`${nameOf(callable)}\` the parameter \`${name}: ${type}\``,
      ...CHANGES_SIGNATURE,
      edits: [...appendToList(field(callable, "parameters"), `${name}: ${type}`), ...atCalls],
    });
    // The compiler names the type when it rejects a call's surplus argument.
    const [surplus] = diagnoses
      .ofKind("wrong-arguments")
      .filter(({ calleeAt }) => same(nodeAt(trees, calleeAt)?.parent, callable))
      .flatMap((call) => call.surplus);
    const passed = writableType(surplus?.type);
    if (passed) return [{ ...add(passed, []), confidence: "likely" }];

    const calls = callersOf(trees, callable).map((call) => call.node);
    const variables = calls.map((call) => bindingNamed(name, call));
    const held = distinctNodes(variables).map(evidentType).find(Boolean);
    if (!held || variables.includes(null)) return [];
    const mark = isScalar(parseType(held)) || held.startsWith("&") ? "" : "&";
    const atCalls = calls.flatMap((call) => appendToList(field(call, "arguments"), mark + name));
    return [
      {
        ...add(held === "String" ? "&str" : mark + held, atCalls),
        doubt: `only its name says that the caller's \`${name}\` is meant`,
      },
    ];
  },
});
