import type { Edit } from "../../../compiler/problem";
import { hasSuffix, insertAfter, wrap } from "../../../syntax/edit-builders";
import { fieldDeclarationOf, ownerOf } from "../../../syntax/items";
import { nameOf } from "../../../syntax/members";
import { enclosingFunction, field, same } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { mayChange } from "../borrows/cells";
import { wrapField } from "../borrows/wrap-field";
import { moveRule } from "./moves";

/** A destructor uses up a field, as when it joins a thread. It can do so only if the field may be empty. */
export const optionalField = moveRule("optional-field", ({ value, type }, { diagnosis, trees }) => {
  const declaration = fieldDeclarationOf(trees, value);
  const isInDestructor = field(ownerOf(enclosingFunction(value)), "trait")?.text === "Drop";
  if (diagnosis.kind !== "move-out" || !declaration || !isInDestructor || type.name === "Option") return [];
  const opened = (use: SyntaxNode): Edit[] => {
    if (same(use, value)) return [insertAfter(use, ".take().unwrap()")];
    return wrap(use, hasSuffix(use) ? "" : "*", `.${mayChange(trees, use) ? "as_mut" : "as_ref"}().unwrap()`);
  };
  const edits = wrapField(trees, declaration, { type: "Option", constructor: "Some" }, opened);
  const title = `Keep \`${nameOf(declaration)}\` in an \`Option\`, and take it in \`drop\``;
  return [
    {
      title,
      cost: "it has its value until the destructor runs",
      price: "copy",
      confidence: "unlikely",
      restates: true,
      edits,
    },
  ];
});
