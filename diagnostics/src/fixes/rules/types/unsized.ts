import { prefix, replace } from "../../../syntax/edit-builders";
import { baseTypeName, FUNCTION_ITEMS, TYPE_ITEMS, typesTiedTo } from "../../../syntax/items";
import { genericsOf, nameOf } from "../../../syntax/members";
import { closest, descendants } from "../../../syntax/navigation";
import { dereferenced, initializerOf, quoted } from "../../../syntax/places";
import type { SyntaxTrees} from "../../../syntax/syntax-trees";
import { type SyntaxNode } from "../../../syntax/syntax-trees";
import { parseType, type Type } from "../../../syntax/type";
import { isUnsized } from "../../../syntax/type-queries";
import { FREE, type Cost } from "../../costs";
import { fixRule, type Proposal } from "../../fix";

const POINTERS = /^(Box|Rc|Arc|Cow|Weak|NonNull|AsRef|AsMut|Borrow|Ref|RefMut|PhantomData)$/;
const HOLDS_A_VALUE =
  /^(parameter|let_declaration|tuple_type|array_type|(function|function_signature|const|static)_item)$|field_declaration/;
const OWNERS = ["let_declaration", "parameter", "const_item", "static_item", ...FUNCTION_ITEMS, ...TYPE_ITEMS];
const MOST_PLACES = 2;

/** `str`, a slice or a trait object that is not behind a pointer. */
export const unsized = fixRule({
  name: "unsized",
  kinds: ["unmet-bound", "type-mismatch"],
  propose({ diagnosis, node, trees }) {
    if (diagnosis.kind === "unmet-bound" && diagnosis.trait.name !== "Sized") return [];
    const types =
      diagnosis.kind === "unmet-bound" ? [diagnosis.type] : diagnosis.mismatches.map(({ expected }) => expected);
    const sizeless = types.find(isUnsized);
    if (!sizeless) return [];
    const isAlike = (type: Type): boolean =>
      isUnsized(type) && type.form === sizeless.form && type.name === sizeless.name;
    const distance = (type: SyntaxNode): number => Math.abs(type.startIndex - node.startIndex);
    const written = descendants(node.tree.rootNode, "primitive_type", "array_type", "dynamic_type", "type_identifier")
      .filter((type) => isAlike(parseType(type.text)) && isBare(type))
      .sort((a, b) => distance(a) - distance(b))
      .slice(0, MOST_PLACES);
    return [...borrowValue(initializerOf(node) ?? node), ...written.flatMap((type) => behindPointer(type, trees))];
  },
});

function isBare({ parent }: SyntaxNode): boolean {
  if (parent?.type === "type_arguments") return !POINTERS.test(baseTypeName(parent.parent?.text ?? ""));
  return HOLDS_A_VALUE.test(parent?.type ?? "");
}

function borrowValue(value: SyntaxNode): Proposal[] {
  const isPart = value.type === "index_expression" || dereferenced(value);
  return isPart ? [{ title: `Borrow ${quoted(value)}`, ...FREE, edits: prefix(value, "&") }] : [];
}

function behindPointer(type: SyntaxNode, trees: SyntaxTrees): Proposal[] {
  const owner = closest(type, ...OWNERS);
  const lifetimes = genericsOf(owner).filter(({ text }) => text.startsWith("'"));
  const isStored = TYPE_ITEMS.includes(owner?.type ?? "");
  const needsLifetime = isStored || FUNCTION_ITEMS.includes(owner?.type ?? "");
  const marks = [
    ...lifetimes.map((lifetime) => `&${nameOf(lifetime)} `),
    ...(isStored ? [] : ["&"]),
    ...(needsLifetime && type.text === "str" ? ["&'static "] : []),
  ];
  const write = (text: string, cost: Cost): Proposal => {
    return {
      title: `Write \`${text}\` for \`${type.text}\``,
      ...cost,
      edits: typesTiedTo(trees, type).map((each) => replace(each, text)),
    };
  };
  return [
    ...marks.map((mark, index): Proposal => ({
      ...write(mark + type.text, FREE),
      ...(index === 0 && { confidence: "likely" }),
    })),
    write(ownedForm(type), { price: "conversion", cost: "owns its contents, on the heap" }),
  ];
}

function ownedForm({ type, text }: SyntaxNode): string {
  if (text === "str") return "String";
  if (text === "Path") return "std::path::PathBuf";
  return type === "array_type" ? `Vec<${text.slice(1, -1)}>` : `Box<${text}>`;
}
