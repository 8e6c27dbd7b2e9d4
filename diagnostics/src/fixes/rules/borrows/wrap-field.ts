import type { Edit } from "../../../compiler/problem";
import { wrap } from "../../../syntax/edit-builders";
import { fieldDeclarationOf, rootsMentioning, typeDefinition } from "../../../syntax/items";
import { nameOf } from "../../../syntax/members";
import { closest, descendants, field, isField, same } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";

/** Puts a field's value in a wrapper: in its declaration, wherever the struct is made, and at each use. */
export function wrapField(
  trees: SyntaxTrees,
  declaration: SyntaxNode,
  wrapper: { type: string; constructor: string },
  opened: (use: SyntaxNode) => Edit[],
): Edit[] {
  const [name, type, item] = [nameOf(declaration), field(declaration, "type"), closest(declaration, "struct_item")];
  const roots = rootsMentioning(trees, name, declaration);
  const values = roots
    .flatMap((root) => descendants(root, "field_initializer", "shorthand_field_initializer"))
    .filter(
      (each) =>
        each.firstNamedChild?.text === name &&
        same(typeDefinition(trees, nameOf(closest(each, "struct_expression")), each), item),
    );
  return [
    ...(type ? wrap(type, `${wrapper.type}<`, ">") : []),
    ...values.flatMap((value) => wrap(value.lastNamedChild ?? value, `${wrapper.constructor}(`, ")")),
    ...usesOfField(trees, declaration).flatMap(opened),
  ];
}

export function usesOfField(trees: SyntaxTrees, declaration: SyntaxNode): SyntaxNode[] {
  const name = nameOf(declaration);
  return rootsMentioning(trees, name, declaration)
    .flatMap((root) => descendants(root, "field_expression"))
    .filter((access) => !isField(access, "function") && field(access, "field")?.text === name)
    .filter((access) => same(fieldDeclarationOf(trees, access), declaration));
}
