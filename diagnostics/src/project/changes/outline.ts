import type { Span } from "../../compiler/problem";
import { sourcesOf, type Sources } from "../../compiler/sources";
import { baseTypeName, parametersOf, receiverOf } from "../../syntax/items";
import { childOfType, field, partsOf, type MaybeNode } from "../../syntax/navigation";
import { withSyntaxTrees, type SyntaxNode } from "../../syntax/syntax-trees";
import { tokensOf } from "../../syntax/tokens";
import type { Item, ItemKind } from "./item";
import { fileOfModule, inModule, moduleKey, moduleOfFile, type Module } from "./modules";
import type { OutliningParser } from "./recent-outlines";

const KINDS: Readonly<Record<string, ItemKind>> = {
  function_item: "function",
  function_signature_item: "function",
  struct_item: "struct",
  union_item: "struct",
  enum_item: "enum",
  enum_variant: "variant",
  trait_item: "trait",
  type_item: "type",
  associated_type: "type",
  const_item: "constant",
  static_item: "constant",
  mod_item: "module",
  macro_definition: "macro",
  impl_item: "impl",
};

const HOLDS_ITEMS = /\b(fn|struct|enum|trait|type|const|static)\s+\w/;

/** Where a piece of text stands. */
interface Place {
  file: string;
  offset: number;
  module: Module;
  owner?: Item;
}

/** The definitions of each file, those inside macros included. Each file is read once. */
export class Outlines {
  private readonly byFile = new Map<string, Item[]>();

  constructor(
    readonly sources: Sources,
    private readonly parser: OutliningParser,
  ) {}

  /** In text order, each owner before its members. Fields and parameters are the `slots` of their owners. */
  of(file: string): Item[] {
    let items = this.byFile.get(file);
    const text = items || !file.endsWith(".rs") ? undefined : this.sources.read(file);
    if (text !== undefined) items = this.inFile(file, text);
    this.byFile.set(file, items ?? []);
    return items ?? [];
  }

  /** The items and fields of that name, in any file. */
  named(name: string): Item[] {
    return this.sources
      .files()
      .filter((file) => this.sources.read(file)?.includes(name))
      .flatMap((file) => this.of(file))
      .flatMap((item) => (item.kind === "function" ? [item] : [item, ...item.slots]))
      .filter((item) => item.name === name && item.kind !== "impl");
  }

  /** Innermost first. */
  around({ file, start, end }: Span): Item[] {
    return this.of(file)
      .filter(({ at }) => at.start <= start && end <= at.end)
      .reverse();
  }

  moduleAt(span: Span): Module {
    const inline = this.around(span).find(({ kind, nameAt }) => kind === "module" && nameAt.end <= span.start);
    return inline ? inModule(inline.module, inline.name) : moduleOfFile(this.sources, span.file);
  }

  private inFile(file: string, text: string): Item[] {
    const module = moduleOfFile(this.sources, file);
    const outline = (): Item[] => this.inText(text, { file, offset: 0, module });
    const items = this.parser.outlines?.of(`${file} ${moduleKey(module)}`, text, outline) ?? outline();
    return items.map((item) =>
      item.kind === "module" && text[item.at.end - 1] === ";" ? this.withItsFile(item) : item,
    );
  }

  /** What `mod name;` holds depends on another text than the one that was outlined. */
  private withItsFile(item: Item): Item {
    const file = fileOfModule(this.sources, inModule(item.module, item.name));
    const content = wordsLater((file && this.sources.read(file)) ?? "");
    return Object.defineProperty({ ...item }, "content", { get: content });
  }

  private inText(text: string, place: Place): Item[] {
    return withSyntaxTrees(this.parser, sourcesOf(new Map([[place.file, text]])), (trees) =>
      this.under(trees.root(place.file), place),
    );
  }

  private under(holder: MaybeNode, place: Place): Item[] {
    return partsOf(holder).flatMap((node) => {
      const kind = KINDS[node.type];
      if (!kind) return place.owner?.kind === "function" ? [] : this.inside(node, place);
      const item = itemOf(kind, node, place);
      if (kind === "module")
        return [
          item,
          ...this.under(field(node, "body"), { ...place, module: inModule(place.module, item.name), owner: undefined }),
        ];
      if (kind === "macro") return [item, ...partsOf(node).flatMap((rule) => this.inside(field(rule, "right"), place))];
      return [item, ...this.under(field(node, "body"), { ...place, owner: item })];
    });
  }

  /** The grammar leaves a macro's tokens unread, so those that look like items are parsed again. */
  private inside(node: MaybeNode, place: Place): Item[] {
    if (!node || !HOLDS_ITEMS.test(node.text)) return [];
    if (node.type === "macro_invocation") return this.inside(childOfType(node, "token_tree"), place);
    if (node.type !== "token_tree") return this.under(node, place);
    const text = node.text.slice(1, -1).replaceAll("$", "_");
    return this.inText(text, { ...place, offset: place.offset + node.startIndex + 1 });
  }
}

function itemOf(kind: ItemKind, node: SyntaxNode, place: Place): Item {
  const span = (start: number, end: number): Span => {
    return { file: place.file, start: start + place.offset, end: end + place.offset };
  };
  const name = field(node, kind === "impl" ? "type" : "name") ?? field(node, "pattern") ?? node;
  const body = kind === "function" ? field(node, "body") : null;
  const above = commentsAndAttributes(node);
  const content = wordsLater(kind === "impl" ? "" : node.text.slice(name.endIndex - node.startIndex));
  const bodyWords = wordsLater(body?.text ?? "");
  const item: Item = {
    kind,
    name: kind === "impl" ? baseTypeName(name.text) : name.text,
    nameAt: span(name.startIndex, name.endIndex),
    at: span(node.startIndex, node.endIndex),
    headerAt: span(node.startIndex, body?.startIndex ?? node.endIndex),
    module: place.module,
    owner: place.owner,
    visibility: childOfType(node, "visibility_modifier")?.text ?? "",
    attributes: above.filter((text) => text.startsWith("#[")),
    docs: above.flatMap((text) => (/^\/(\/\/|\*\*)/.test(text) && text.match(/\w+/g)) || []),
    get content() {
      return content();
    },
    get body() {
      return bodyWords();
    },
    slots: [],
    shape: "unit",
    type: oneLine(field(node, kind === "function" ? "return_type" : "type")),
    trait: kind === "impl" ? oneLine(field(node, "trait")) || undefined : undefined,
    receiver: oneLine(receiverOf(node)) || undefined,
    isAsync: /\basync\b/.test(childOfType(node, "function_modifiers")?.text ?? ""),
    generics: partsOf(field(node, "type_parameters")).map(oneLine),
  };
  return Object.assign(item, slotsOf(node, { ...place, owner: item }));
}

function slotsOf(node: SyntaxNode, place: Place): Partial<Item> {
  if (place.owner?.kind === "function")
    return { shape: "tuple", slots: parametersOf(node).map((parameter) => itemOf("parameter", parameter, place)) };
  const list = field(node, "body");
  if (list?.type === "field_declaration_list")
    return { shape: "named", slots: partsOf(list).map((declaration) => itemOf("field", declaration, place)) };
  if (list?.type !== "ordered_field_declaration_list") return {};
  const slots = list.childrenForFieldName("type").map((type, index): Item => {
    return { ...itemOf("field", type, place), name: String(index), type: oneLine(type), content: wordsOf(type.text) };
  });
  return { shape: "tuple", slots };
}

function commentsAndAttributes(node: SyntaxNode): string[] {
  const texts: string[] = [];
  let above = node.previousNamedSibling;
  if (above?.type === "visibility_modifier") above = above.previousNamedSibling;
  for (; above && /^attribute_item$|comment$/.test(above.type); above = above.previousNamedSibling)
    texts.unshift(above.text);
  return texts;
}

function oneLine(node: MaybeNode): string {
  return (node?.text ?? "")
    .replace(/\s+/g, " ")
    .replace(/(?<=[<(]) |,? (?=[>)])/g, "")
    .trim();
}

/** Only the few items that have no namesake in the other version are compared by their words. */
function wordsLater(code: string): () => string[] {
  let words: string[] | undefined;
  return () => (words ??= wordsOf(code));
}

/** Without comments and commas, which a formatter adds and takes away. */
export function wordsOf(code: string): string[] {
  return tokensOf(code)
    .filter(({ kind, text }) => kind !== "comment" && text !== ",")
    .map(({ text }) => text);
}
