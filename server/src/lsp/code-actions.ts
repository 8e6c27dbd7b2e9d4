import {
  CodeActionKind,
  CodeActionTriggerKind,
  type CodeAction,
  type CodeActionParams,
  type TextDocumentEdit,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver";
import { diagnose } from "../../../diagnostics/src/diagnosis/diagnosis";
import type { Fix } from "../../../diagnostics/src/fixes/fix";
import { isPreferred } from "../../../diagnostics/src/repair/rank";
import { verdictText } from "../../../diagnostics/src/repair/verdict";
import { withoutControls } from "../../../diagnostics/src/render/plain-text";
import { OPEN_PAGE_COMMAND } from "../../../protocol/messages";
import type { ReportedProblem } from "../workspace/reported-problems";
import { ADD_PACKAGE_COMMAND } from "./add-package";
import { diagnosticOf } from "./diagnostics";
import { explainTitle } from "./hover";
import { haveSameResult } from "./same-fixes";
import type { Client, Services } from "./services";
import { SHOW_EXPLANATION_COMMAND } from "./show-explanation";
import { withTabStops } from "./snippets";

/** A selection may cover a whole file. */
const MOST_PROBLEMS = 8;

interface PlacedFix {
  reported: ReportedProblem;
  fix: Fix;
  edits: TextDocumentEdit[];
  isBest: boolean;
}

export async function codeActions(
  services: Services,
  { textDocument, range, context }: CodeActionParams,
): Promise<CodeAction[]> {
  const { documents, problems, workspace, client } = services;
  const file = documents.pathOf(textDocument.uri);
  if (!file || (context.only && !context.only.some((kind) => CodeActionKind.QuickFix.startsWith(kind)))) return [];
  if (!workspace.finder && problems.inFile(file, range).some(({ tracked }) => tracked)) await workspace.loadFinder();
  await workspace.trials.starting;
  const found = problems.inFile(file, range).slice(0, MOST_PROBLEMS);
  if (!client.isVsCode) workspace.checks.show({ cursor: { file, line: range.start.line } });
  if (context.triggerKind !== CodeActionTriggerKind.Automatic)
    for (const reported of found) problems.askAbout(reported);
  const fixes = distinctFixes(
    services,
    found.flatMap((reported) => placedFixes(services, reported)),
  );
  const explanations = found.flatMap((reported) => explainAction(services, reported) ?? []);
  return [
    ...fixes.map((placed) => quickFix(services, placed)),
    ...explanations.filter(({ title }, index) => explanations.findIndex((other) => other.title === title) === index),
  ];
}

/** VS Code asks for the edit at the moment of applying, so it fits the text as it is then. */
export function resolveCodeAction(services: Services, action: CodeAction): CodeAction {
  const id = (action.data as { offer?: unknown } | undefined)?.offer;
  return typeof id === "string" ? { ...action, edit: editOfOffer(services, id) } : action;
}

export function editOfOffer({ offeredEdits, client, workspace }: Services, id: string): WorkspaceEdit {
  const edits = offeredEdits.editsOf(id);
  for (const tracked of workspace.projects.all()) tracked.expectFix();
  return workspaceEdit(
    client,
    client.takesSnippets && offeredEdits.get(id).isScaffold ? edits.map(withTabStops) : edits,
  );
}

function workspaceEdit(client: Client, edits: TextDocumentEdit[]): WorkspaceEdit {
  if (client.takesVersionedEdits) return { documentChanges: edits };
  return { changes: Object.fromEntries(edits.map((edit) => [edit.textDocument.uri, edit.edits as TextEdit[]])) };
}

function placedFixes({ problems, locator }: Services, reported: ReportedProblem): PlacedFix[] {
  return problems.fixesOf(reported).flatMap((fix, index) => {
    const edits = locator.documentEdits(reported.checked.sources, fix.edits);
    return edits ? [{ reported, fix, edits, isBest: index === 0 && isPreferred(fix) }] : [];
  });
}

/** Two errors may share a fix, and two rules may come to one. Of two with one title, the user could not tell which is which. */
function distinctFixes(services: Services, all: readonly PlacedFix[]): PlacedFix[] {
  const kept: PlacedFix[] = [];
  for (const placed of all) {
    const repeats = (other: PlacedFix): boolean =>
      other.fix.title === placed.fix.title || haveSameResult(services, other.edits, placed.edits);
    if (!kept.some(repeats)) kept.push(placed);
  }
  return kept;
}

function quickFix(services: Services, { reported, fix, edits, isBest }: PlacedFix): CodeAction {
  const { offeredEdits, client } = services;
  const offer = offeredEdits.addFix(reported.checked.sources, fix);
  const title = titleOf(fix);
  const effect = fix.newPackage
    ? { command: { title, command: ADD_PACKAGE_COMMAND, arguments: [offer] } }
    : { edit: client.isVsCode ? undefined : workspaceEdit(client, edits), data: { offer, title: fix.title } };
  const diagnostics = [diagnosticOf(services, reported)];
  return { title, kind: CodeActionKind.QuickFix, diagnostics, isPreferred: isBest, ...effect };
}

function titleOf(fix: Fix): string {
  const marks = [fix.standing !== "sound" && fix.standing, fix.newPackage && "downloads it", verdictText(fix)]
    .filter(Boolean)
    .join(", ");
  const parts = [fix.title, marks && `(${marks})`, fix.doubt && `— check: ${fix.doubt}`];
  return withoutControls(parts.filter(Boolean).join(" ")).replace(/\s+/g, " ");
}

function explainAction({ problems, client, guides }: Services, reported: ReportedProblem): CodeAction | undefined {
  const topic = reported.problem.code ?? guides.forDiagnosis(diagnose(reported.problem))?.id;
  if (!topic && !(client.isVsCode && reported.problem.level === "error")) return undefined;
  const target = problems.targetOf(reported);
  const title = explainTitle(target);
  const command = client.isVsCode
    ? { command: OPEN_PAGE_COMMAND, arguments: [target] }
    : { command: SHOW_EXPLANATION_COMMAND, arguments: [topic, target] };
  // VS Code lists an action of no kind after every extension's fixes.
  return { title, kind: client.isVsCode ? undefined : CodeActionKind.QuickFix, command: { title, ...command } };
}
