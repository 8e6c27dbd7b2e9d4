import { typeDefinition } from "../../../syntax/items";
import { addImpl, fieldTypesOf, genericsOf, membersOf, nameOf } from "../../../syntax/members";
import { field } from "../../../syntax/navigation";
import { parseType } from "../../../syntax/type";
import { isNumber } from "../../../syntax/type-queries";
import { fixRule } from "../../fix";

/** Two values of a struct of numbers are added or subtracted. A product has no meaning that goes without saying. */
export const fieldwiseOperator = fixRule({
  name: "fieldwise-operator",
  kinds: ["wrong-operands"],
  propose({ diagnosis: { left, right, trait }, node, trees }) {
    const operator = field(node, "operator")?.text ?? "";
    const item = /^[+-]$/.test(operator) && left.text === right?.text ? typeDefinition(trees, left.name, node) : null;
    if (item?.type !== "struct_item" || genericsOf(item).length > 0) return [];
    const types = fieldTypesOf(item);
    if (types.length === 0 || !types.every(({ text }) => isNumber(parseType(text)))) return [];
    const combined = (name: string | number): string => `self.${name} ${operator} other.${name}`;
    const named = membersOf(item).map((member) => `${nameOf(member)}: ${combined(nameOf(member))}`);
    const isTuple = field(item, "body")?.type === "ordered_field_declaration_list";
    const value = isTuple
      ? `Self(${types.map((_, index) => combined(index)).join(", ")})`
      : `Self { ${named.join(", ")} }`;
    const body = `\ttype Output = Self;\n\n\tfn ${trait.name.toLowerCase()}(self, other: Self) -> Self {\n\t\t${value}\n\t}`;
    const [title, cost] = [
      `Implement \`${trait.name}\` for \`${nameOf(item)}\``,
      `applies \`${operator}\` to each field`,
    ];
    return [{ title, price: "behaviour", cost, edits: [addImpl(item, `std::ops::${trait.name}`, body)] }];
  },
});
