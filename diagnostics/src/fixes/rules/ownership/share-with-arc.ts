import { bindingNamed, declaredType, usesOf } from "../../../syntax/bindings";
import { callTaking } from "../../../syntax/calls";
import { addImport, wrap } from "../../../syntax/edit-builders";
import { ancestors, closest, distinctNodes, nodeAt } from "../../../syntax/navigation";
import { initialValue } from "../../../syntax/patterns";
import type { FixRule } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { addMove, ownValueFor } from "./closure-captures";
import { movesOf } from "./moves";

/** Several threads each take the one lock or atomic that they were meant to share. */
export const shareWithArc: FixRule = {
  name: "share-with-arc",
  codes: ["E0382", "E0373"],
  propose(context) {
    const { problem, trees } = context;
    const closure = closest(nodeAt(trees, problem.span), "closure_expression", "async_block");
    const borrowed =
      problem.code === "E0373" && closure ? bindingNamed(/`(\w+)/.exec(problem.message)?.[1] ?? "", closure) : null;
    const variable =
      borrowed ?? movesOf(context).flatMap((move) => (move.kind === "closure" ? [move.variable] : []))[0];
    const value = initialValue(variable);
    if (!variable || !value || !/^(std::sync::(atomic::)?)?(Mutex|RwLock|Atomic\w+)::new\(/.test(value.text)) return [];
    const closures = distinctNodes(
      usesOf(variable).map((use) =>
        ancestors(use).findLast(
          (node) =>
            /^(closure_expression|async_block)$/.test(node.type) && /spawn/.test(callTaking(node)?.name.text ?? ""),
        ),
      ),
    );
    if (closures.length === 0) return [];
    const type = declaredType(variable);
    return [
      {
        title: `Share ${quoted(variable.text)} between the threads with \`Arc\``,
        cost: "puts the value on the heap and counts its owners",
        price: "conversion",
        edits: [
          ...addImport(value, "std::sync::Arc"),
          ...(type ? wrap(type, "Arc<", ">") : []),
          ...wrap(value, "Arc::new(", ")"),
          ...closures.flatMap((each) => [
            ...ownValueFor(each, variable, `Arc::clone(&${variable.text})`),
            ...addMove(each),
          ]),
        ],
      },
    ];
  },
};
