import { bindingOf, declarationOf } from "../../../syntax/bindings";
import { insertBefore } from "../../../syntax/edit-builders";
import { field, same } from "../../../syntax/navigation";
import { quoted } from "../../../syntax/places";
import { mismatchRule } from "./mismatch-rule";

/** A variable is given a value of another type, which needs a new variable. */
export const shadowing = mismatchRule("shadowing", ({ node, found }) => {
  const assignment = node.parent?.type === "assignment_expression" ? node.parent : null;
  const name = field(assignment, "left");
  const declaration = declarationOf(bindingOf(name));
  // In an inner block the new variable would end with the block, and the assignment would be lost.
  if (!name || declaration?.type !== "let_declaration" || !same(declaration.parent, assignment?.parent?.parent))
    return [];
  // A method that works in place, such as `sort`, gives nothing to keep.
  if (found.text === "()") return [];
  const cost = "later uses see the new type";
  return [{ title: `Shadow ${quoted(name)} with \`let\``, price: "copy", cost, edits: [insertBefore(name, "let ")] }];
});
