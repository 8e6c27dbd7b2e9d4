import { CodeActionKind, type CodeAction, type Range, type TextEdit, type WorkspaceEdit } from "vscode-languageserver";
import { addEntry } from "../../../diagnostics/src/authoring/add-entry";
import { fixesFor } from "../../../diagnostics/src/authoring/quick-fixes";
import type { RegistryFix } from "../../../diagnostics/src/authoring/registry-fix";
import { nextFreeCode, prefixOf } from "../../../diagnostics/src/registry/formats/registry";
import { contains } from "../../../diagnostics/src/registry/formats/registry-file";
import { diagnosticOf } from "./announcer";
import type { AuthoringHost } from "./host";
import { registryFile } from "./navigation";
import type { IndexedRegistry } from "./registry-index";
import type { Texts } from "./texts";
import { statOf } from "./walk";

/** Enough for any cursor or screenful, while "select all" stays quick. */
const MOST_FINDINGS = 50;

export function actionsAt(
  indexed: IndexedRegistry,
  file: string,
  range: Range,
  host: AuthoringHost,
  texts: Texts,
): CodeAction[] {
  const actions = new Map<string, CodeAction>();
  const offer = (fix: RegistryFix, more: Partial<CodeAction> = {}): void => {
    // A page that exists but was not indexed, as in a skipped folder, is never written over.
    if (fix.newFile && statOf(fix.newFile.file)) return;
    const key = JSON.stringify(fix);
    if (!actions.has(key))
      actions.set(key, { title: fix.title, kind: CodeActionKind.QuickFix, edit: editOf(fix, host, texts), ...more });
  };
  const here = indexed.findings.filter(
    (finding) =>
      finding.file === file && finding.range.start.line <= range.end.line && finding.range.end.line >= range.start.line,
  );
  for (const finding of here.slice(0, MOST_FINDINGS)) {
    for (const fix of fixesFor(finding, indexed.registry)) offer(fix, { diagnostics: [diagnosticOf(finding, host)] });
  }
  newEntryAt(indexed, file, range).forEach((fix) => offer(fix));
  return [...actions.values()];
}

/** Offered in a macro or on the first line of a page, but not all through the text that an author is writing. */
function newEntryAt(indexed: IndexedRegistry, path: string, range: Range): RegistryFix[] {
  const file = registryFile(indexed, path);
  if (!file) return [];
  const offset = file.lines.offsetAt(range.start);
  const near = file.declarations.findLast(({ start }) => start <= offset) ?? file.declarations[0];
  const isInText =
    near?.body && contains(near.body, offset) && file.lines.positionAt(near.start).line < range.start.line;
  if (!near || (isInText && range.start.line === range.end.line)) return [];
  const code = nextFreeCode(indexed.registry, prefixOf(near.code));
  return code ? addEntry(indexed.registry, code, file) : [];
}

function editOf({ edits, newFile }: RegistryFix, host: AuthoringHost, texts: Texts): WorkspaceEdit {
  const changes = new Map<string, TextEdit[]>();
  for (const { file, range, text } of edits) {
    const uri = host.uriOf(file);
    const newText = text.replaceAll("\n", lineEndAt(texts.read(file) ?? "", range.start.line));
    changes.set(uri, [...(changes.get(uri) ?? []), { range, newText }]);
  }
  if (!newFile) return { changes: Object.fromEntries(changes) };
  const uri = host.uriOf(newFile.file);
  const start = { line: 0, character: 0 };
  changes.set(uri, [{ range: { start, end: start }, newText: newFile.text }]);
  const versioned = [...changes].map(([uri, edits]) => ({
    textDocument: { uri, version: host.documents.get(uri)?.version ?? null },
    edits,
  }));
  return { documentChanges: [{ kind: "create", uri }, ...versioned] };
}

/** New lines end like the line that they are put in. */
function lineEndAt(saved: string, line: number): string {
  const ends = saved.match(/\r\n?|\n/g) ?? [];
  return ends[line] ?? ends.at(-1) ?? "\n";
}
