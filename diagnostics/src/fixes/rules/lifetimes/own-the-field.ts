import type { Edit } from "../../../compiler/problem";
import { shortLivedBorrow } from "../../../diagnosis/suspects";
import { usesOf } from "../../../syntax/bindings";
import { callTaking } from "../../../syntax/calls";
import { prefix } from "../../../syntax/edit-builders";
import { handoversFrom } from "../../../syntax/flows";
import {
  derivesOf,
  fieldDeclarationOf,
  implsOf,
  rootsMentioning,
  TYPE_ITEMS,
  typeDefinition,
} from "../../../syntax/items";
import { dropLifetimeArguments, lifetimesOf, redeclare, usedOnlyIn } from "../../../syntax/lifetime-slots";
import { fieldTypesOf, membersOf, nameOf } from "../../../syntax/members";
import {
  ancestors,
  closest,
  descendants,
  distinctNodes,
  field,
  isField,
  partsOf,
  returnedExpressions,
  same,
  type MaybeNode,
} from "../../../syntax/navigation";
import { holdingDeclaration, namesDeclaredBy } from "../../../syntax/patterns";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { fixRule, type Proposal } from "../../fix";
import { quoted } from "../../quoted";
import { madeOwned, ownedParts, ownedType, referencesIn, sharingDoubt } from "./owned-values";

/** A struct or an enum holds a reference where it should own the value. */
export const ownTheField = fixRule({
  name: "own-the-field",
  kinds: ["missing-lifetime", "returns-local", "dropped-while-borrowed", "borrow-conflict", "lifetime-too-short"],
  propose({ diagnosis, node, trees }) {
    if (diagnosis.kind === "borrow-conflict" && !diagnosis.isEveryPass && diagnosis.action === "borrow") return [];
    const isBorrowing = (type: SyntaxNode): boolean =>
      referencesIn(type).some(({ text }) => !text.startsWith("&'static"));
    if (diagnosis.kind === "missing-lifetime") {
      const item = closest(node, ...TYPE_ITEMS);
      return item ? owning(trees, item, fieldTypesOf(item).filter(isBorrowing)) : [];
    }
    const lent =
      diagnosis.kind === "lifetime-too-short"
        ? closest(trees.nodeAt(diagnosis.demand?.short.origin?.place), "parameter")
        : null;
    const starts = [
      ...usesOf(field(lent, "pattern")),
      shortLivedBorrow(trees, diagnosis),
      ...handoversFrom(trees, [shortLivedBorrow(trees, diagnosis)]).flatMap(({ parameter }) =>
        usesOf(field(parameter, "pattern")),
      ),
    ];
    const carried = starts.flatMap((start) => [start, ...namesDeclaredBy(holdingDeclaration(start)).flatMap(usesOf)]);
    const types = distinctNodes(
      carried.map((start) =>
        ancestors(start)
          .map((each) => fieldTypeGiven(trees, each))
          .find(Boolean),
      ),
    );
    return types
      .filter((type) => referencesIn(type).length > 0)
      .slice(0, 2)
      .flatMap((type) => owning(trees, closest(type, ...TYPE_ITEMS) ?? type, [type]));
  },
});

/** The type of the field that an expression is given to: in a literal, a constructor or an assignment, or by a `push`. */
function fieldTypeGiven(trees: SyntaxTrees, value: SyntaxNode): MaybeNode {
  const parent = value.parent;
  const call = callTaking(value);
  const stored = /^(push\w*|insert)$/.test(call?.name.text ?? "") ? call?.receiver : null;
  const target = parent?.type === "assignment_expression" && isField(value, "right") ? field(parent, "left") : stored;
  if (target) return field(fieldDeclarationOf(trees, target), "type");
  const isInitial = /field_initializer$/.test(parent?.type ?? "") && same(parent?.lastNamedChild, value);
  const path =
    (isInitial ? field(closest(value, "struct_expression"), "name") : field(call?.node, "function"))?.text.split(
      "::",
    ) ?? [];
  if (!/^\p{Lu}/u.test(path.at(-1) ?? "")) return null;
  const item = typeDefinition(trees, path.at(-1) ?? "", value) ?? typeDefinition(trees, path.at(-2) ?? "", value);
  const shape = item?.type === "enum_item" ? membersOf(item).find((variant) => nameOf(variant) === path.at(-1)) : item;
  if (!shape) return null;
  if (isInitial)
    return field(
      membersOf(shape).find((each) => nameOf(each) === parent?.firstNamedChild?.text),
      "type",
    );
  return fieldTypesOf(shape)[call?.args.findIndex((argument) => same(argument, value)) ?? 0];
}

function owning(trees: SyntaxTrees, item: SyntaxNode, types: readonly SyntaxNode[]): Proposal[] {
  const references = types.flatMap(referencesIn);
  if (!references[0]) return [];
  const names = types.map((type) => nameOf(closest(type, "field_declaration", "enum_variant")));
  const sites = rootsMentioning(trees, nameOf(item), item).flatMap((root) =>
    descendants(root, "field_initializer", "shorthand_field_initializer", "assignment_expression", "arguments").filter(
      (site) =>
        [...names, nameOf(item), "Self"].some(
          (name) => name && (site.type === "arguments" ? site.previousSibling : site)?.text.includes(name),
        ),
    ),
  );
  const values = sites
    .flatMap((site) => (site.type === "arguments" ? partsOf(site) : (site.lastNamedChild ?? [])))
    .flatMap((value) => {
      const type = types.find((each) => same(each, fieldTypeGiven(trees, value)));
      const call = callTaking(value);
      const items = partsOf(field(type, "type_arguments"));
      return ownedParts(
        value,
        call?.receiver ? items.at(call.args.findIndex((each) => same(each, value)) - call.args.length) : type,
      );
    });
  const unused = usedOnlyIn(item, references);
  return [
    {
      title: `Let \`${nameOf(item)}\` own its ${types.length > 1 || !names[0] ? "fields" : quoted(names[0])}`,
      cost: `stores ${quoted(ownedType(references[0]))}, which may be a copy of the value`,
      // A deserialized `&str` would compile with a lifetime too, and then fail on any text that has an escape.
      price: derivesOf(item).includes("Deserialize") && lifetimesOf(item).length === 0 ? "free" : "copy",
      doubt: values.some(({ text }) => text !== "") ? sharingDoubt(references) : undefined,
      edits: [
        ...redeclare(item, [], unused),
        ...references.map(madeOwned),
        ...values,
        ...(unused.length > 0 ? dropLifetimeArguments(trees, item) : []),
        ...implsOf(trees, nameOf(item), item).flatMap((block) => lendFields(block, names)),
      ],
    },
  ];
}

/** A method that returned the stored reference now lends the stored value. */
export function lendFields(block: SyntaxNode, names: readonly string[]): Edit[] {
  return descendants(block, "function_item")
    .filter((method) => field(method, "return_type")?.type === "reference_type")
    .flatMap(returnedExpressions)
    .filter((value) => names.some((name) => value.text === `self.${name || 0}`))
    .flatMap((value) => prefix(value, "&"));
}
