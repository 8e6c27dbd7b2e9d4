import { prefix, replace } from "../../../syntax/edit-builders";
import { baseTypeName, FUNCTION_ITEMS, TYPE_ITEMS } from "../../../syntax/items";
import { genericsOf, nameOf } from "../../../syntax/members";
import { closest, descendants, nodeAt } from "../../../syntax/navigation";
import { initializerOf, isExpression, isPlace, quoted } from "../../../syntax/places";
import { isUnsized } from "../../../syntax/printed-types";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal } from "../../fix";
import { unmetBounds } from "../traits/unmet-bounds";
import { FREE } from "./costs";
import { typesTiedTo } from "./declared-type";
import { labelledMismatches } from "./mismatch";

const POINTERS = /^(Box|Rc|Arc|Cow|Weak|NonNull|AsRef|AsMut|Borrow|Ref|RefMut|PhantomData)$/;
const MOST_PLACES = 2;

/** `str`, a slice or a trait object that is not behind a pointer. */
export const unsized: FixRule = {
  name: "unsized",
  codes: ["E0277", "E0308"],
  propose(context) {
    const node = nodeAt(context.trees, context.problem.span);
    const sizeless = [
      ...unmetBounds(context)
        .filter(({ trait }) => baseTypeName(trait) === "Sized")
        .map(({ type }) => type),
      ...labelledMismatches(context).map(({ expected }) => expected),
    ].find(isUnsized);
    if (!node || !sizeless) return [];
    const shape = (type: string): string => /^\(?(dyn|\[|\w+)/.exec(type)?.[1] ?? "";
    const distance = (type: SyntaxNode): number => Math.abs(type.startIndex - node.startIndex);
    const written = descendants(node.tree.rootNode, "primitive_type", "array_type", "dynamic_type", "type_identifier")
      .filter((type) => isUnsized(type.text) && shape(type.text) === shape(sizeless) && isBare(type))
      .sort((a, b) => distance(a) - distance(b))
      .slice(0, MOST_PLACES);
    return [...borrowValue(node), ...written.flatMap((type) => behindPointer(type, context.trees))];
  },
};

function isBare(type: SyntaxNode): boolean {
  const holder = type.parent;
  if (holder?.type === "type_arguments") return !POINTERS.test(baseTypeName(holder.parent?.text ?? ""));
  return /^(parameter|let_declaration|tuple_type|array_type|(function|function_signature|const|static)_item|.*field_declaration.*)$/.test(
    holder?.type ?? "",
  );
}

function borrowValue(node: SyntaxNode): Proposal[] {
  const value = initializerOf(node) ?? node;
  if (!isExpression(value) || !isPlace(value) || value.type === "identifier" || value.type === "field_expression")
    return [];
  return [{ title: `Borrow ${quoted(value)}`, ...FREE, edits: prefix(value, "&") }];
}

function behindPointer(type: SyntaxNode, trees: SyntaxTrees): Proposal[] {
  const owner = closest(
    type,
    "let_declaration",
    "parameter",
    "const_item",
    "static_item",
    ...FUNCTION_ITEMS,
    ...TYPE_ITEMS,
  );
  const lifetimes = genericsOf(owner)
    .map(nameOf)
    .filter((name) => name.startsWith("'"));
  const isStored = TYPE_ITEMS.includes(owner?.type ?? "");
  const needsLifetime = isStored || FUNCTION_ITEMS.includes(owner?.type ?? "");
  const marks = [
    ...lifetimes.map((name) => `&${name} `),
    ...(isStored ? [] : ["&"]),
    ...(needsLifetime && type.text === "str" ? ["&'static "] : []),
  ];
  const owned =
    type.text === "str"
      ? "String"
      : type.text === "Path"
        ? "std::path::PathBuf"
        : type.type === "array_type"
          ? `Vec<${type.text.slice(1, -1)}>`
          : `Box<${type.text}>`;
  const write = (text: string): Pick<Proposal, "title" | "edits"> => ({
    title: `Write \`${text}\` for \`${type.text}\``,
    edits: typesTiedTo(trees, type).map((each) => replace(each, text)),
  });
  return [
    ...marks.map((mark): Proposal => ({
      ...write(mark + type.text),
      ...FREE,
      ...(mark === marks[0] ? { confidence: "likely" } : {}),
    })),
    { ...write(owned), price: "conversion", cost: "owns its contents, on the heap" },
  ];
}
