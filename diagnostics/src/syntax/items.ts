import { fileOf } from "./code-trees";
import {
  closest,
  contains,
  descendants,
  descendantsNamed,
  distinctNodes,
  field,
  partsOf,
  type MaybeNode,
} from "./navigation";
import { oncePerFile, type SyntaxNode, type SyntaxTrees } from "./syntax-trees";

export const TYPE_ITEMS = ["struct_item", "enum_item", "union_item"];
export const FUNCTION_ITEMS = ["function_item", "function_signature_item"];

/** A name that is in more files than this is too common to follow, and parsing them all would delay the fix. */
const MOST_FILES = 40;

/** The trees of the user's files that contain a word, or match a pattern; the file of `near` comes first. */
export function rootsMentioning(trees: SyntaxTrees, word: string | RegExp, near?: MaybeNode): SyntaxNode[] {
  const pattern = typeof word === "string" ? new RegExp(`(?<!\\w)${escapePattern(word)}(?!\\w)`) : word;
  const mentions = (file: string): boolean => {
    const text = trees.sources.read(file) ?? "";
    return (typeof word !== "string" || text.includes(word)) && pattern.test(text);
  };
  const files = trees.once(`files with ${pattern}`, () => trees.sources.files().filter(mentions));
  return [...new Set([...(near ? [fileOf(near)].filter(mentions) : []), ...files])]
    .slice(0, MOST_FILES)
    .flatMap((file) => trees.root(file) ?? []);
}

export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** The items of the given node types with that name. Those in the file of `near` hide the rest. */
export function itemsNamed(trees: SyntaxTrees, name: string, types: readonly string[], near?: MaybeNode): SyntaxNode[] {
  const within = (root: SyntaxNode): SyntaxNode[] => descendantsNamed(root, types, name);
  const local = near ? within(near.tree.rootNode) : [];
  // Of several namesakes, as each test's own `Context`, the one in the innermost scope around `near` is meant.
  const depth = ({ parent }: SyntaxNode): number => (parent && contains(parent, near) ? parent.startIndex : -1);
  if (local.length > 0) return local.length > 1 ? local.toSorted((a, b) => depth(b) - depth(a)) : local;
  const definition = `\\b(?:fn|struct|enum|union|trait|type|mod|const|static|mut)\\s+${escapePattern(name)}(?!\\w)`;
  const hasKeyword = types.every((type) => type.endsWith("_item"));
  return rootsMentioning(trees, hasKeyword ? new RegExp(definition) : name).flatMap(within);
}

/** `Stack` for `&mut shapes::Stack<T>`. */
export function baseTypeName(type: string): string {
  const path = type.replace(/^(?:&|'\w+|mut\b|dyn\b|\s)+/, "").split("<")[0] ?? "";
  return path.replace(/::$/, "").split("::").at(-1)?.trim() ?? "";
}

/** The user's struct, enum or union that a type, as written or as the compiler prints it, names. */
export function typeDefinition(trees: SyntaxTrees, type: string, near?: MaybeNode): SyntaxNode | null {
  const name = baseTypeName(type);
  const named = name === "Self" ? baseTypeName(field(closest(near, "impl_item"), "type")?.text ?? "") : name;
  return named ? (itemsNamed(trees, named, TYPE_ITEMS, near)[0] ?? null) : null;
}

/** The `impl` or `trait` that a function is a member of. */
export function ownerOf(member: MaybeNode): SyntaxNode | null {
  const owner = member?.parent?.parent;
  return owner?.type === "impl_item" || owner?.type === "trait_item" ? owner : null;
}

/** The user's traits that have a method of this name. */
export function traitsDeclaring(trees: SyntaxTrees, method: string, near: MaybeNode): SyntaxNode[] {
  const owners = itemsNamed(trees, method, FUNCTION_ITEMS, near).map(ownerOf);
  return distinctNodes(owners).filter(({ type }) => type === "trait_item");
}

/** The `impl` blocks for a type, in every file. */
export function implsOf(trees: SyntaxTrees, typeName: string, near?: MaybeNode): SyntaxNode[] {
  return rootsMentioning(trees, new RegExp(`\\bimpl\\b[^{]{0,500}?\\b${escapePattern(typeName)}(?!\\w)`), near)
    .flatMap((root) => oncePerFile(root, "impls", () => descendants(root, "impl_item")))
    .filter((block) => baseTypeName(field(block, "type")?.text ?? "") === typeName);
}

/** Without the receiver. */
export function parametersOf(callable: MaybeNode): SyntaxNode[] {
  return partsOf(field(callable, "parameters")).filter((parameter) => !isReceiver(parameter));
}

export function receiverOf(callable: MaybeNode): SyntaxNode | null {
  return partsOf(field(callable, "parameters")).find(isReceiver) ?? null;
}

function isReceiver(parameter: SyntaxNode): boolean {
  return parameter.type === "self_parameter" || field(parameter, "pattern")?.type === "self";
}

/** A function, with the trait's declaration of it and the other implementations, which must change together. */
export function signaturesTiedTo(trees: SyntaxTrees, callable: SyntaxNode): SyntaxNode[] {
  const traitOf = (member: SyntaxNode): string => {
    const owner = ownerOf(member);
    return baseTypeName(field(owner, owner?.type === "trait_item" ? "name" : "trait")?.text ?? "");
  };
  const [name, trait] = [field(callable, "name")?.text, traitOf(callable)];
  if (!name || !trait) return [callable];
  return rootsMentioning(trees, trait, callable)
    .flatMap((root) => descendants(root, ...FUNCTION_ITEMS))
    .filter((other) => field(other, "name")?.text === name && traitOf(other) === trait);
}

/** A parameter's type, with the same parameter's in the trait and in its other implementations. */
export function typesTiedTo(trees: SyntaxTrees, written: SyntaxNode): SyntaxNode[] {
  const callable = written.parent?.type === "parameter" ? written.parent.parent?.parent : null;
  if (!callable || !FUNCTION_ITEMS.includes(callable.type)) return [written];
  const index = parametersOf(callable).findIndex((parameter) => contains(parameter, written));
  return signaturesTiedTo(trees, callable).flatMap((signature) => field(parametersOf(signature)[index], "type") ?? []);
}

/** The attributes above an item, top first. */
export function attributesOf(item: SyntaxNode): SyntaxNode[] {
  const attributes: SyntaxNode[] = [];
  let above = item.previousNamedSibling;
  for (; above && /^attribute_item$|comment$/.test(above.type); above = above.previousNamedSibling) {
    if (above.type === "attribute_item") attributes.unshift(above);
  }
  return attributes;
}

/** The item, field or variant that an attribute or a comment stands on. */
export function itemBelow(attribute: MaybeNode): SyntaxNode | null {
  let next = attribute ?? null;
  while (next && /^attribute_item$|comment$/.test(next.type)) next = next.nextNamedSibling;
  return next;
}

export function deriveLists(item: SyntaxNode): SyntaxNode[] {
  return attributesOf(item)
    .map((attribute) => attribute.firstNamedChild)
    .filter((attribute) => attribute?.firstNamedChild?.text === "derive")
    .flatMap((attribute) => field(attribute, "arguments") ?? []);
}

export function derivesOf(item: SyntaxNode): string[] {
  return deriveLists(item).flatMap((list) => descendants(list, "identifier").map((name) => name.text));
}

/** The declaration of the field that `a.b` reads, where only one of the user's fields has that name. */
export function fieldDeclarationOf(trees: SyntaxTrees, access: MaybeNode): SyntaxNode | null {
  const name = access?.type === "field_expression" ? field(access, "field")?.text : undefined;
  const found = name ? itemsNamed(trees, name, ["field_declaration"], access) : [];
  const own = field(access, "value")?.type === "self" ? typeDefinition(trees, "Self", access) : null;
  const [declaration, other] = own ? found.filter((each) => contains(own, each)) : found;
  return other ? null : (declaration ?? null);
}
