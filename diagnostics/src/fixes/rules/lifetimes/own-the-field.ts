import type { Edit } from "../../../compiler/problem";
import { prefix } from "../../../syntax/edit-builders";
import { implsOf, rootsMentioning, typeDefinition } from "../../../syntax/items";
import { dropLifetimeArguments, redeclare, usedOnlyIn } from "../../../syntax/lifetime-slots";
import { membersOf, nameOf } from "../../../syntax/members";
import { closest, descendants, field, returnedExpressions, same, type MaybeNode } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { fixRule } from "../../fix";
import { quoted } from "../../quoted";
import { madeOwned, ownedParts, ownedType, referencesIn, sharingDoubt, shortLivedBorrow } from "./owned-values";

/** A struct holds a reference where it should own the value. */
export const ownTheField = fixRule({
  name: "own-the-field",
  kinds: ["missing-lifetime", "returns-local", "dropped-while-borrowed"],
  propose({ diagnosis, trees }) {
    const site = shortLivedBorrow(trees, diagnosis);
    const definitionOf = (literal: MaybeNode): SyntaxNode | null => typeDefinition(trees, nameOf(literal), literal);
    const item =
      diagnosis.kind === "missing-lifetime"
        ? closest(site, "struct_item")
        : definitionOf(closest(site, "struct_expression"));
    const fields = descendants(item, "field_declaration").filter((each) =>
      referencesIn(each).some((reference) => !reference.text.startsWith("&'static")),
    );
    const references = fields.flatMap(referencesIn);
    if (!item || !references[0]) return [];
    const values = rootsMentioning(trees, nameOf(item), item)
      .flatMap((root) => descendants(root, "struct_expression"))
      .filter((literal) => same(definitionOf(literal), item))
      .flatMap(membersOf)
      .flatMap((initializer) => {
        const declaration = fields.find((each) => nameOf(each) === initializer.firstNamedChild?.text);
        return ownedParts(initializer.lastNamedChild ?? initializer, field(declaration, "type"));
      });
    const unused = usedOnlyIn(item, references);
    return [
      {
        title: `Let \`${nameOf(item)}\` own its ${fields.length > 1 ? "fields" : quoted(nameOf(fields[0]))}`,
        cost: `stores ${quoted(ownedType(references[0]))}, which may be a copy of the value`,
        price: "copy",
        doubt: values.some(({ text }) => text !== "") ? sharingDoubt(references) : undefined,
        edits: [
          ...redeclare(item, [], unused),
          ...references.map(madeOwned),
          ...values,
          ...(unused.length > 0 ? dropLifetimeArguments(trees, item) : []),
          ...implsOf(trees, nameOf(item), item).flatMap((block) => lendFields(block, fields)),
        ],
      },
    ];
  },
});

/** A method that returned the stored reference now lends the stored value. */
function lendFields(block: SyntaxNode, fields: readonly SyntaxNode[]): Edit[] {
  return descendants(block, "function_item")
    .filter((method) => field(method, "return_type")?.type === "reference_type")
    .flatMap(returnedExpressions)
    .filter((value) => fields.some((each) => value.text === `self.${nameOf(each)}`))
    .flatMap((value) => prefix(value, "&"));
}
