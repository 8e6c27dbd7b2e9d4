import { typeDefinition } from "../../../syntax/items";
import { fieldTypesOf, genericsOf, insertItemAfter, membersOf, nameOf } from "../../../syntax/members";
import { field } from "../../../syntax/navigation";
import { isNumber } from "../../../syntax/printed-types";
import type { FixRule } from "../../fix";
import { operationOf } from "../types/mismatch";
import { implHeader } from "./impl-header";

/** A product has no meaning that goes without saying. */
const TRAITS: ReadonlyMap<string, string> = new Map([
  ["+", "Add"],
  ["-", "Sub"],
]);

/** Two values of a struct of numbers are added or subtracted, and the struct has no such operator. */
export const fieldwiseOperator: FixRule = {
  name: "fieldwise-operator",
  codes: ["E0369"],
  propose(context) {
    const { left, operator = "", leftType, rightType } = operationOf(context) ?? {};
    const trait = TRAITS.get(operator);
    const item = leftType && leftType === rightType ? typeDefinition(context.trees, leftType, left) : null;
    if (!trait || item?.type !== "struct_item" || leftType?.startsWith("&") || genericsOf(item).length > 0) return [];
    const types = fieldTypesOf(item);
    if (types.length === 0 || !types.every(({ text }) => isNumber(text))) return [];
    const combined = (name: string | number): string => `self.${name} ${operator} other.${name}`;
    const value =
      field(item, "body")?.type === "ordered_field_declaration_list"
        ? `Self(${types.map((_, index) => combined(index)).join(", ")})`
        : `Self { ${membersOf(item)
            .map((member) => `${nameOf(member)}: ${combined(nameOf(member))}`)
            .join(", ")} }`;
    const method = `\tfn ${trait.toLowerCase()}(self, other: Self) -> Self {\n\t\t${value}\n\t}`;
    const block = `${implHeader(item, `std::ops::${trait}`)} {\n\ttype Output = Self;\n\n${method}\n}`;
    return [
      {
        title: `Implement \`${trait}\` for \`${nameOf(item)}\``,
        price: "behaviour",
        cost: `applies \`${operator}\` to each field`,
        edits: [insertItemAfter(item, block)],
      },
    ];
  },
};
