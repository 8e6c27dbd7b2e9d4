import { prefix, suffix } from "../../../syntax/edit-builders";
import { field, nodeAt } from "../../../syntax/navigation";
import { initializerOf, quoted } from "../../../syntax/places";
import type { FixRule } from "../../fix";
import { ALLOCATES } from "./costs";
import { operationOf } from "./mismatch";

/** `+` joins a `String` on the left to a `&str` on the right, and nothing else. */
export const concatenation: FixRule = {
  name: "concatenation",
  codes: ["E0369", "E0368"],
  propose(context) {
    const { problem, trees } = context;
    const operation = operationOf(context);
    if (operation?.operator === "+" && /^&+(str|String)$/.test(operation.leftType)) {
      const { left, right, rightType } = operation;
      const edits = [...suffix(left, ".to_string()"), ...(rightType === "String" ? prefix(right, "&") : [])];
      return [{ title: `Make a \`String\` of ${quoted(left)} to add to`, ...ALLOCATES, edits }];
    }
    const target = field(nodeAt(trees, problem.span), "left");
    const origin = initializerOf(target);
    if (!target || !origin || !problem.message.endsWith("`+=` cannot be applied to type `&str`")) return [];
    return [{ title: `Make ${quoted(target)} a \`String\``, ...ALLOCATES, edits: suffix(origin, ".to_string()") }];
  },
};
