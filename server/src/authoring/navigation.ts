import {
  CompletionItemKind,
  CompletionItemTag,
  SymbolKind,
  SymbolTag,
  type CompletionItem,
  type DocumentSymbol,
  type Position,
  type SymbolInformation,
} from "vscode-languageserver";
import { headOf } from "../../../diagnostics/src/authoring/explanation";
import { inFileOrder, locate, type Location } from "../../../diagnostics/src/authoring/finding";
import { codeMentions } from "../../../diagnostics/src/compiler/code-mentions";
import type { Entry } from "../../../diagnostics/src/registry/entry";
import { prefixOf, type CodeRecord } from "../../../diagnostics/src/registry/formats/registry";
import { contains, type RegistryFile } from "../../../diagnostics/src/registry/formats/registry-file";
import type { IndexedRegistry } from "./registry-index";

/** A place in an open document, with the text of its line. */
export interface Cursor {
  file: string;
  position: Position;
  line: string;
}

const NEAR = 100;

export function registryFile({ registry }: IndexedRegistry, file: string): RegistryFile | undefined {
  return registry.files.find(({ path }) => path === file);
}

/** The code under the cursor. In a list it may be a bare number, and the start of a page stands for the page's code. */
export function recordAt(indexed: IndexedRegistry, { file, position, line }: Cursor): CodeRecord | undefined {
  const from = Math.max(0, position.character - NEAR);
  const mentions = codeMentions(line.slice(from, position.character + NEAR));
  const written = mentions.find((mention) => contains(mention, position.character - from));
  const own = registryFile(indexed, file);
  const declared = own?.declarations.find(({ name, form }) =>
    form === "page" ? position.line === 0 : contains(name, own.lines.offsetAt(position)),
  );
  return indexed.registry.records.get((written ?? declared)?.code ?? "");
}

export function definitionOf({ main }: CodeRecord): Location {
  return locate(main.file, main.declaration.name);
}

export function referencesTo(indexed: IndexedRegistry, record: CodeRecord, withDeclarations: boolean): Location[] {
  const declared = record.places.map(({ file, declaration }) => locate(file, declaration.name));
  const key = ({ file, range: { start } }: Location): string => `${start.line}:${start.character}:${file}`;
  const taken = new Set(declared.map(key));
  const uses = indexed.uses.filter((use) => use.code === record.code && !taken.has(key(use)));
  return [...(withDeclarations ? declared : []), ...inFileOrder(uses)];
}

function isGone(entry: Entry | undefined): boolean {
  return entry?.status === "retired" || entry?.status === "removed";
}

export function symbolsIn({ entries }: IndexedRegistry, file: RegistryFile): DocumentSymbol[] {
  return file.declarations.map((declaration) => ({
    name: declaration.code,
    detail: entries.get(declaration.code)?.title,
    kind: SymbolKind.Constant,
    tags: isGone(entries.get(declaration.code)) ? [SymbolTag.Deprecated] : [],
    range: file.lines.rangeOf(declaration),
    selectionRange: file.lines.rangeOf(declaration.name),
  }));
}

/** Entries whose code or title holds every word of the query. */
export function symbolsMatching(
  { registry, entries }: IndexedRegistry,
  query: string,
  uriOf: (file: string) => string,
): SymbolInformation[] {
  const words = query.toLowerCase().split(/\s+/);
  return [...registry.records.values()].flatMap(({ code, main }) => {
    const entry = entries.get(code);
    const text = `${code} ${entry?.title ?? ""}`.toLowerCase();
    if (!words.every((word) => text.includes(word))) return [];
    const location = { uri: uriOf(main.file.path), range: headOf(main).range };
    const tags = isGone(entry) ? [SymbolTag.Deprecated] : [];
    return { name: code, containerName: entry?.title, kind: SymbolKind.Constant, tags, location };
  });
}

/** Where only a code can follow, so that a letter or none is enough. */
const CODE_EXPECTED = /(?:\bcode ?[=(] ?|\berror\[|\bcompile_fail, ?)$/;

/** Elsewhere the prefix must be typed whole: `E` offers codes, and `Er` no longer does. */
export function completionsAt({ entries }: IndexedRegistry, { position, line }: Cursor): CompletionItem[] {
  const before = line.slice(Math.max(0, position.character - NEAR), position.character);
  const typed = /\w*$/.exec(before)?.[0] ?? "";
  const rest = /^\d*/.exec(line.slice(position.character))?.[0] ?? "";
  const isExpected = CODE_EXPECTED.test(before.slice(0, before.length - typed.length));
  const at = (shift: number): Position => ({ line: position.line, character: position.character + shift });
  const range = { start: at(-typed.length), end: at(rest.length) };
  return [...entries.values()]
    .filter(
      ({ code, status }) =>
        status !== "removed" && code.startsWith(typed) && (isExpected || typed.startsWith(prefixOf(code))),
    )
    .map((entry) => ({
      label: entry.code,
      kind: CompletionItemKind.Constant,
      detail: entry.title,
      labelDetails: { description: entry.title },
      tags: isGone(entry) ? [CompletionItemTag.Deprecated] : [],
      textEdit: { range, newText: entry.code },
    }));
}
