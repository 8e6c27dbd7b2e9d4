import { TextDocument, type Position, type TextEdit } from "vscode-languageserver-textdocument";
import type { TextDocumentEdit, WorkspaceEdit } from "vscode-languageserver";
import { tokensOf } from "../../../diagnostics/src/syntax/tokens";
import type { Requests } from "../../../protocol/messages";
import type { Services } from "./services";

const IMPORT = /^use [^;]+ ;$/;
/** Two edits with one result can differ this many lines beyond what they replace. */
const REACH = 4;

/** The ids of Errata's fixes that do what one of another server's does. */
export function sameFixes(services: Services, { ids, edits }: Requests["errata/sameFixes"]["params"]): string[] {
  const theirs = edits.map(documentEditsOf);
  return ids.filter((id) => {
    const ours = services.offeredEdits.editsIfPlaceable(id);
    return ours && theirs.some((other) => haveSameResult(services, ours, other));
  });
}

/** Apart from layout, and from where among the others a new `use` line goes. */
export function haveSameResult(
  { documents }: Services,
  one: readonly TextDocumentEdit[],
  other: readonly TextDocumentEdit[],
): boolean {
  const editsIn = (changes: readonly TextDocumentEdit[], file: string): TextEdit[] =>
    changes
      .filter(({ textDocument }) => documents.pathOf(textDocument.uri) === file)
      .flatMap(({ edits }) => edits.filter((edit) => "newText" in edit));
  const files = new Set([...one, ...other].map(({ textDocument }) => documents.pathOf(textDocument.uri) ?? ""));
  return [...files].every((file) => {
    const text = documents.currentText(file)?.held;
    return text !== undefined && giveSameCode(text, editsIn(one, file), editsIn(other, file));
  });
}

function giveSameCode(text: string, one: TextEdit[], other: TextEdit[]): boolean {
  const [imported, otherImported] = [one, other].map(importOf);
  if (imported && otherImported) return imported === otherImported;
  const ranges = [...one, ...other].map(({ range }) => range);
  // Only the lines around the edits are compared, since a file can be long.
  const first = Math.max(0, Math.min(...ranges.map(({ start }) => start.line)) - REACH);
  const last = Math.max(...ranges.map(({ end }) => end.line)) + REACH;
  const document = TextDocument.create("", "rust", 0, linesOf(text, first, last));
  const moved = ({ line, character }: Position): Position => ({ line: line - first, character });
  const resultOf = (edits: TextEdit[]): string => {
    const inPart = edits.map(({ range, newText }) => ({
      range: { start: moved(range.start), end: moved(range.end) },
      newText,
    }));
    return codeOf(TextDocument.applyEdits(document, inPart));
  };
  try {
    return resultOf(one) === resultOf(other);
  } catch {
    // Another server's edits may overlap once the text has changed under them.
    return false;
  }
}

function linesOf(text: string, first: number, last: number): string {
  const lineEnd = /\r\n?|\n/g;
  const skip = (lines: number): number => {
    for (let left = lines; left > 0; left--) if (!lineEnd.test(text)) return text.length;
    return lineEnd.lastIndex;
  };
  const start = skip(first);
  return start < text.length ? text.slice(start, skip(last - first + 1)) : "";
}

function importOf(edits: readonly TextEdit[]): string | undefined {
  const onlyInserts = edits.every(
    ({ range: { start, end } }) => start.line === end.line && start.character === end.character,
  );
  const code = codeOf(edits.map(({ newText }) => newText).join("\n"));
  return onlyInserts && IMPORT.test(code) ? code : undefined;
}

function codeOf(text: string): string {
  return tokensOf(text)
    .map((token) => token.text)
    .join(" ");
}

function documentEditsOf({ changes = {}, documentChanges = [] }: WorkspaceEdit): TextDocumentEdit[] {
  return [
    ...Object.entries(changes).map(([uri, edits]) => ({ textDocument: { uri, version: null }, edits })),
    ...documentChanges.filter((change) => "textDocument" in change),
  ];
}
