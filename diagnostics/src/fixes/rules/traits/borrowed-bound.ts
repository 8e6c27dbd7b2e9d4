import { callTaking } from "../../../syntax/calls";
import { keepOnly, prefix, suffix } from "../../../syntax/edit-builders";
import { baseTypeName } from "../../../syntax/items";
import { macroNameOf } from "../../../syntax/macro-calls";
import { field, nodeAt } from "../../../syntax/navigation";
import { isExpression, quoted } from "../../../syntax/places";
import { isReference } from "../../../syntax/printed-types";
import type { FixRule } from "../../fix";
import { FREE } from "../types/costs";
import { operationOf } from "../types/mismatch";
import { unmetBounds } from "./unmet-bounds";

/** A value that meets a bound only when it is borrowed, or only when it is not. */
export const borrowedBound: FixRule = {
  name: "borrowed-bound",
  codes: ["E0277"],
  propose(context) {
    const { problem, trees } = context;
    const node = nodeAt(trees, problem.span);
    const [bound] = unmetBounds(context);
    if (!node || !bound || operationOf(context)) return [];
    if (baseTypeName(bound.trait) === "Sized") return [];
    if (!callTaking(node) || macroNameOf(callTaking(node)?.node) || !isExpression(node)) return [];
    const value = node.type === "reference_expression" ? field(node, "value") : null;
    if (value) return [{ title: `Remove the \`&\` before ${quoted(value)}`, ...FREE, edits: keepOnly(node, value) }];
    if (baseTypeName(bound.trait) === "Pattern") {
      return [{ title: `Lend ${quoted(node)} as \`&str\``, ...FREE, edits: suffix(node, ".as_str()") }];
    }
    const edits = prefix(node, "*");
    return isReference(bound.type)
      ? [{ title: `Dereference ${quoted(node)}`, ...FREE, confidence: "unlikely", edits }]
      : [];
  },
};
