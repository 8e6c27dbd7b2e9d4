// Questions about the code that several kinds of change ask.
import type { Edit, Span } from "../../../diagnostics/src/compiler/problem";
import type { SyntaxNode } from "../../../diagnostics/src/syntax/syntax-trees";
import { insertAfter, insertBefore, partsIn, type Token } from "../black-box/tokens";
import { spanOf, type Code, type Item } from "./items";

/** A function, field or other node, with its file. */
export type Placed = Pick<Item, "file" | "node">;

export const PRIMITIVE = /^([ui](8|16|32|64|size)|f64|bool|char)$/;

export function field({ node }: Pick<Placed, "node">, name: string) {
  return node.childForFieldName(name);
}

export function spanOfField(placed: Placed, name: string) {
  return spanOf(placed.file, field(placed, name)!);
}

export function ancestorsOf(node: SyntaxNode) {
  const ancestors: SyntaxNode[] = [];
  for (let each = node.parent; each; each = each.parent) ancestors.push(each);
  return ancestors;
}

export function nodeAt(code: Code, { file, start, end }: Span) {
  return code.roots.get(file)!.descendantForIndex(start, end)!;
}

export function isInMacro(code: Code, use: Token) {
  return nodeAt(code, use).parent?.type === "token_tree";
}

export function isImport(code: Code, use: Token) {
  return ancestorsOf(nodeAt(code, use)).some(({ type }) => type === "use_declaration");
}

/** The function that a use stands in, unless a closure lies between them. */
export function callerOf(code: Code, use: Token): Placed | undefined {
  const node = ancestorsOf(nodeAt(code, use)).find(({ type }) => /^(function_item|closure_expression)$/.test(type));
  return node?.type === "function_item" ? { file: use.file, node } : undefined;
}

/** Its attributes and doc comments, from the top. */
export function preambleOf(node: SyntaxNode) {
  const lines: SyntaxNode[] = [];
  for (let each = node.previousSibling; each && /^(#\[|\/\/\/)/.test(each.text); each = each.previousSibling)
    lines.unshift(each);
  return lines;
}

export function isTest({ node }: Placed) {
  return preambleOf(node).some(({ text }) => text === "#[test]");
}

/** Without `self`. */
export function parametersOf(signature: Placed) {
  const parameters = field(signature, "parameters")!.namedChildren.filter(({ type }) => type === "parameter");
  return parameters.map((node) => ({
    ...spanOf(signature.file, node),
    node,
    text: node.text,
    name: field({ node }, "pattern")!.text,
    type: field({ node }, "type")!.text,
  }));
}

export function fieldsOf(code: Code, owner: Item) {
  return code.items.filter((item) => item.kind === "field" && item.owner === owner);
}

export function typeOfField(item: Item) {
  return item.node.type === "field_declaration" ? field(item, "type")! : item.node;
}

export function implsOfMethod(code: Code, method: Item): Placed[] {
  if (method.kind !== "trait-method") return [];
  const trait = new RegExp(`^(\\w+::)*${method.owner!.name}\\b`);
  return [...code.roots].flatMap(([file, root]) =>
    root
      .descendantsOfType("impl_item")
      .filter((node) => trait.test(field({ node }, "trait")?.text ?? ""))
      .flatMap((node) => field({ node }, "body")?.namedChildren ?? [])
      .filter((node) => node.type === "function_item" && field({ node }, "name")!.text === method.name)
      .map((node) => ({ file, node })),
  );
}

/** The uses that are calls. `values` leaves out a `self` that is passed first. */
export function callsOf(code: Code, item: Item) {
  const count = parametersOf(item).length;
  return item.uses.flatMap((use) => {
    let open = use.next;
    if (open?.text === "::") while (open && open.text !== "(") open = open.next;
    if (open?.text !== "(") return [];
    const parts = partsIn(open, code.files.get(use.file)!);
    return [{ use, close: open.partner!, parts, values: parts.slice(parts.length - count) }];
  });
}

/** Puts one more into a list, before the part at that index or else at the end. */
export function addToList(parts: Span[], close: Span, index: number, text: string): Edit {
  if (parts[index]) return insertBefore(parts[index], `${text}, `);
  return parts.length > 0 ? insertAfter(parts.at(-1)!, `, ${text}`) : insertBefore(close, text);
}

/** Nothing for a function without a body. */
export function startBodyWith({ file, node }: Placed, statement: string): Edit[] {
  const body = field({ node }, "body");
  const indent = " ".repeat(node.startPosition.column + 4);
  return body ? [insertAfter(spanOf(file, body.firstChild!), `\n${indent}${statement}`)] : [];
}

export function isInDocExample(files: Code["files"], name: string) {
  const word = new RegExp(`\\b${name}\\b`);
  return [...files.values()].some((text) =>
    text.split("```").some((part, index) => index % 2 === 1 && word.test(part)),
  );
}
