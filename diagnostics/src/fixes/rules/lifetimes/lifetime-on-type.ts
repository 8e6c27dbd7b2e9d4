import type { Edit } from "../../../compiler/problem";
import { bindingOf, declarationOf, declaredType } from "../../../syntax/bindings";
import { addGenericParameter } from "../../../syntax/edit-builders";
import { FUNCTION_ITEMS, implsOf, TYPE_ITEMS } from "../../../syntax/items";
import { closest, contains, descendants, distinctNodes, field, nodeAt } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { FixRule } from "../../fix";
import { elidedIn, freshLifetime, lifetimesInScope, writeLifetime } from "./lifetime-slots";

/** A struct, enum or alias holds a reference and does not declare its lifetime. */
export const lifetimeOnType: FixRule = {
  name: "lifetime-on-type",
  codes: ["E0106", "E0726"],
  propose({ problem, trees }) {
    const site = nodeAt(trees, problem.span);
    const item = closest(site, ...TYPE_ITEMS, "type_item", "impl_item", ...FUNCTION_ITEMS);
    if (!item || FUNCTION_ITEMS.includes(item.type)) return [];
    if (item.type === "impl_item") {
      const edits = declareOnImpl(
        trees,
        item,
        elidedIn(trees, field(item, "type")).concat(elidedIn(trees, field(item, "trait"))),
        [],
      );
      return [{ title: "Declare the lifetime on the `impl`", cost: "no cost at run time", price: "signature", edits }];
    }
    const name = field(item, "name")?.text ?? "";
    const slots = elidedIn(trees, field(item, "body") ?? field(item, "type"));
    const [declared] = lifetimesInScope(item);
    const lifetime = declared ?? "'a";
    const edits = slots.map((slot) => writeLifetime(slot, lifetime));
    if (slots.length === 0) return [];
    if (declared)
      return [
        {
          title: `Use the lifetime \`${declared}\` in \`${name}\``,
          cost: "no cost at run time",
          price: "free",
          confidence: "likely",
          edits,
        },
      ];
    const stored = descendants(item, "field_declaration")
      .filter((each) => slots.some((slot) => contains(each, slot)))
      .map((each) => field(each, "name")?.text ?? "");
    const impls = implsOf(trees, name, item).flatMap((block) => {
      const type = descendants(field(block, "type"), "type_identifier").find((each) => each.text === name);
      return type && !field(block, "type")?.text.includes("<'") ? declareOnImpl(trees, block, [type], stored) : [];
    });
    return [
      {
        title: `Add a lifetime parameter to \`${name}\``,
        cost: `a \`${name}\` cannot outlive what it borrows`,
        price: "signature",
        confidence: "likely",
        edits: [...addGenericParameter(item, lifetime), ...edits, ...impls],
      },
      {
        title: `Let \`${name}\` hold only \`'static\` references`,
        cost: "it can store constants and literals, and nothing made at run time",
        price: "behaviour",
        edits: slots.map((slot) => writeLifetime(slot, "'static")),
      },
    ];
  },
};

/** Names the lifetime on an `impl`, and on the parameters that its methods store in the given fields. */
function declareOnImpl(
  trees: SyntaxTrees,
  block: SyntaxNode,
  slots: readonly SyntaxNode[],
  fields: readonly string[],
): Edit[] {
  if (slots.length === 0) return [];
  const [declared] = lifetimesInScope(block);
  const lifetime = declared ?? freshLifetime(block);
  const values = descendants(block, "field_initializer", "shorthand_field_initializer", "assignment_expression")
    .filter((store) => fields.includes(store.firstNamedChild?.text.replace(/^self\./, "") ?? ""))
    .map((store) => bindingOf(store.lastNamedChild));
  const parameters = distinctNodes(values).flatMap((binding) =>
    declarationOf(binding)?.type === "parameter" ? elidedIn(trees, declaredType(binding)) : [],
  );
  return [
    ...(declared ? [] : addGenericParameter(block, lifetime)),
    ...[...slots, ...parameters].map((slot) => writeLifetime(slot, lifetime)),
  ];
}
