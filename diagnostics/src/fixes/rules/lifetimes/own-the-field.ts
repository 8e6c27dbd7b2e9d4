import type { Edit } from "../../../compiler/problem";
import { prefix, replace } from "../../../syntax/edit-builders";
import { implsOf, rootsMentioning, typeDefinition } from "../../../syntax/items";
import { closest, descendants, field, partsOf, returnedExpressions, same } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { dropLifetimeArguments, dropUnusedLifetimes } from "./lifetime-slots";
import { ownedParts, ownedType, referencesIn, shortLivedBorrow } from "./owned-values";

/** A struct holds a reference where it should own the value. */
export const ownTheField: FixRule = {
  name: "own-the-field",
  codes: ["E0106", "E0515", "E0597", "E0716"],
  propose(context) {
    const { problem, trees } = context;
    const site = shortLivedBorrow(context);
    const literal = closest(site, "struct_expression");
    const item =
      problem.code === "E0106"
        ? closest(site, "struct_item")
        : typeDefinition(trees, field(literal, "name")?.text ?? "", literal);
    const name = field(item, "name")?.text;
    const fields = descendants(item, "field_declaration").filter((each) =>
      referencesIn(field(each, "type")).some((reference) => !reference.text.startsWith("&'static")),
    );
    const references = fields.flatMap((each) => referencesIn(field(each, "type")));
    if (!item || !name || !references[0]) return [];
    const roots = rootsMentioning(trees, name, item);
    const initializers = roots
      .flatMap((root) => descendants(root, "struct_expression"))
      .filter((each) => same(typeDefinition(trees, field(each, "name")?.text ?? "", each), item))
      .flatMap((each) => partsOf(field(each, "body")));
    const values = initializers.flatMap((initializer) => {
      const declaration = fields.find((each) => field(each, "name")?.text === initializer.firstNamedChild?.text);
      return initializer.lastNamedChild ? ownedParts(initializer.lastNamedChild, field(declaration, "type")) : [];
    });
    const undeclared = dropUnusedLifetimes(item, references);
    return [
      {
        title: `Let \`${name}\` own its ${fields.length > 1 ? "fields" : quoted(field(fields[0], "name")?.text ?? "")}`,
        cost: `stores ${quoted(ownedType(references[0]))}, which may copy the value`,
        price: "copy",
        edits: [
          ...undeclared,
          ...references.map((reference) => replace(reference, ownedType(reference))),
          ...values,
          ...(undeclared.length > 0 ? roots.flatMap((root) => dropLifetimeArguments(root, name)) : []),
          ...implsOf(trees, name, item).flatMap((block) => lendFields(block, fields)),
        ],
      },
    ];
  },
};

/** A method that returned the stored reference now lends the stored value. */
function lendFields(block: SyntaxNode, fields: readonly SyntaxNode[]): Edit[] {
  return descendants(block, "function_item")
    .filter((method) => field(method, "return_type")?.type === "reference_type")
    .flatMap(returnedExpressions)
    .filter((value) => fields.some((each) => value.text === `self.${field(each, "name")?.text}`))
    .flatMap((value) => prefix(value, "&"));
}
