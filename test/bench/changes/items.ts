// A project's definitions and their uses. The compiler finds the uses: every definition is marked as deprecated,
// with its number as the note, and one check reports them all.
import { applyEdits, inTextOrder, type Texts } from "../../../diagnostics/src/compiler/edits";
import type { Edit, Span } from "../../../diagnostics/src/compiler/problem";
import type { SyntaxNode } from "../../../diagnostics/src/syntax/syntax-trees";
import { rustParser } from "../../support/rustc";
import { CHECK, problemsIn, type Judge } from "../black-box/judge";
import { insertBefore, tokensOf, type Token } from "../black-box/tokens";

export type ItemKind = (typeof KIND_OF_NODE)[string] | "method" | "trait-method";

export interface Item {
  kind: ItemKind;
  file: string;
  node: SyntaxNode;
  /** A tuple field's is its number. */
  name: string;
  /** The struct or variant of a field; the enum of a variant; the trait of a method. */
  owner?: Item;
  /** The name's token at each use. */
  uses: Token[];
}

export interface Code {
  files: Texts;
  roots: ReadonlyMap<string, SyntaxNode>;
  tokens: ReadonlyMap<string, Token[]>;
  items: Item[];
}

const KIND_OF_NODE: Record<
  string,
  "function" | "field" | "variant" | "type" | "trait" | "constant" | "macro" | "module"
> = {
  function_item: "function",
  function_signature_item: "function",
  field_declaration: "field",
  enum_variant: "variant",
  struct_item: "type",
  enum_item: "type",
  type_item: "type",
  trait_item: "trait",
  const_item: "constant",
  static_item: "constant",
  macro_definition: "macro",
  mod_item: "module",
};

export function spanOf(file: string, node: SyntaxNode): Span {
  return { file, start: node.startIndex, end: node.endIndex };
}

function itemsIn(file: string, root: SyntaxNode) {
  const byNode = new Map<number, Item>();
  for (const node of root.descendantsOfType([...Object.keys(KIND_OF_NODE), "ordered_field_declaration_list"])) {
    if (node.type === "ordered_field_declaration_list") {
      node.childrenForFieldName("type").forEach((type, index) => {
        const owner = byNode.get(node.parent!.id);
        byNode.set(type.id, { kind: "field", file, node: type, name: String(index), owner, uses: [] });
      });
      continue;
    }
    const holder = node.parent!.parent;
    if (holder?.type === "impl_item" && holder.childForFieldName("trait")) continue;
    let kind: ItemKind = KIND_OF_NODE[node.type]!;
    if (kind === "function" && holder?.type === "impl_item") kind = "method";
    if (kind === "function" && holder?.type === "trait_item") kind = "trait-method";
    const owner = ["field", "variant", "trait-method"].includes(kind) ? byNode.get(holder!.id) : undefined;
    byNode.set(node.id, { kind, file, node, name: node.childForFieldName("name")!.text, owner, uses: [] });
  }
  return [...byNode.values()];
}

function markOf({ file, node, kind }: Item, number: number): Edit[] {
  if (kind === "module") return [];
  const first = node.previousSibling?.type === "visibility_modifier" ? node.previousSibling : node;
  return [insertBefore(spanOf(file, first), `#[deprecated(note = "item ${number}")] `)];
}

function markedUses(files: Texts, items: Item[], judge: Judge) {
  // An item can be deprecated only once. The other attribute is as long, so offsets stay.
  const plain = new Map([...files].map(([file, text]) => [file, text.replace(/#\[deprecated\b[^\]]*\]/g, blanked)]));
  const marks = inTextOrder(items.flatMap(markOf));
  const marked = new Map([...plain, ...applyEdits((file) => plain.get(file), marks)]);
  const unmarked = (file: string, offset: number) =>
    marks.reduce((at, mark) => (mark.file === file && mark.start < at ? at - mark.text.length : at), offset);

  return judge.ask(marked, "uses", async () => {
    const flags = { RUSTFLAGS: "--force-warn deprecated --cap-lints warn" };
    const { exitCode, stdout, stderr } = await judge.folder.cargo(CHECK, flags);
    const problems = problemsIn(marked, stdout);
    const error = problems.find(({ level }) => level === "error");
    if (exitCode !== 0) throw new Error(`${judge.folder.directory} does not compile:\n${error?.rendered ?? stderr}`);
    return problems.flatMap(({ message, span }) => {
      const number = /: item (\d+)$/.exec(message)?.[1];
      if (!number || !span) return [];
      return {
        item: Number(number),
        file: span.file,
        start: unmarked(span.file, span.start),
        end: unmarked(span.file, span.end),
      };
    });
  });
}

function blanked(text: string) {
  return text.replace(/[^\n]/g, " ");
}

/** The span is a path, a field access, or a field of a literal or a pattern. */
function nameIn(tokens: Token[], { start, end }: Span, name: string) {
  const within = tokens.filter((token) => token.start >= start && token.end <= end);
  if (within[0]?.text === name && within[1]?.text === ":") return within[0];
  return within.findLast(({ text, previous }) => text === name && (!/^\d/.test(name) || previous?.text === "."));
}

export async function readCode(files: Texts, judge: Judge): Promise<Code> {
  const parser = await rustParser();
  const sources = [...files].filter(([file]) => file.endsWith(".rs")).sort();
  const roots = new Map(sources.map(([file, text]) => [file, parser.parse(text)!.rootNode]));
  const tokens = new Map(sources.map(([file, text]) => [file, tokensOf(file, text)]));
  const items = [...roots].flatMap(([file, root]) => itemsIn(file, root));
  for (const use of await markedUses(files, items, judge)) {
    const { name, uses } = items[use.item]!;
    const token = nameIn(tokens.get(use.file) ?? [], use, name);
    if (token && !uses.includes(token)) uses.push(token);
  }
  const code = { files, roots, tokens, items };
  for (const item of items) {
    item.uses = [...new Set([...item.uses, ...usesAsPrefix(code, item)])];
    item.uses.sort((a, b) => a.file.localeCompare(b.file) || a.start - b.start);
  }
  return code;
}

/** The compiler reports only a path's last name. The check of each change's right repair catches a mistake here. */
function usesAsPrefix(code: Code, item: Item) {
  const { kind, name } = item;
  if (kind !== "module" && kind !== "type" && kind !== "trait") return [];
  if (code.items.some((other) => other !== item && other.kind === kind && other.name === name)) return [];
  return [...code.tokens.values()].flatMap((tokens) =>
    tokens.filter((token) => {
      if (token.text !== name || token.next?.text !== "::" || token.previous?.text === ".") return false;
      return token.previous?.text !== "::" || !/^(std|core|alloc|fmt|io|error)$/.test(token.previous.previous!.text);
    }),
  );
}
