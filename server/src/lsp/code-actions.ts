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
import type { Client, Services } from "./services";
import { SHOW_EXPLANATION_COMMAND } from "./show-explanation";
import { withTabStops } from "./snippets";

/** A selection may cover a whole file. */
const MOST_PROBLEMS = 8;

export async function codeActions(
  services: Services,
  { textDocument, range, context }: CodeActionParams,
): Promise<CodeAction[]> {
  const { documents, problems, workspace, client } = services;
  const file = documents.pathOf(textDocument.uri);
  if (!file || (context.only && !context.only.some((kind) => CodeActionKind.QuickFix.startsWith(kind)))) return [];
  if (!workspace.finder && problems.inFile(file, range).some(({ tracked }) => tracked)) await workspace.loadFinder();
  const found = problems.inFile(file, range).slice(0, MOST_PROBLEMS);
  if (!client.isVsCode) workspace.show({ cursor: { file, line: range.start.line } });
  if (context.triggerKind !== CodeActionTriggerKind.Automatic)
    for (const { problem } of found) workspace.trials.ask(problem);
  const actions = [
    ...found.flatMap((reported) => quickFixes(services, reported)),
    ...found.flatMap((reported) => explainAction(services, reported) ?? []),
  ];
  // Two errors with one cause share their fixes.
  const keys = actions.map(({ title, edit }) => JSON.stringify([title, edit]));
  const distinct = actions.filter((_, index) => keys.indexOf(keys[index] ?? "") === index);
  return client.isVsCode ? distinct.map((action) => ({ ...action, edit: undefined })) : distinct;
}

/** VS Code asks for the edit at the moment of applying, so it fits the text as it is then. */
export function resolveCodeAction(services: Services, action: CodeAction): CodeAction {
  const id = (action.data as { offer?: unknown } | undefined)?.offer;
  return typeof id === "string" ? { ...action, edit: editOfOffer(services, id) } : action;
}

export function editOfOffer({ offeredEdits, client }: Services, id: string): WorkspaceEdit {
  const edits = offeredEdits.editsOf(id);
  return workspaceEdit(
    client,
    client.takesSnippets && offeredEdits.get(id).isScaffold ? edits.map(withTabStops) : edits,
  );
}

function workspaceEdit(client: Client, edits: TextDocumentEdit[]): WorkspaceEdit {
  if (client.takesVersionedEdits) return { documentChanges: edits };
  return { changes: Object.fromEntries(edits.map((edit) => [edit.textDocument.uri, edit.edits as TextEdit[]])) };
}

function quickFixes(services: Services, reported: ReportedProblem): CodeAction[] {
  const { problems, locator, offeredEdits, client } = services;
  const { sources } = reported.checked;
  const diagnostics = [diagnosticOf(services, reported)];
  return problems.fixesOf(reported).flatMap((fix, index) => {
    const edits = locator.documentEdits(sources, fix.edits);
    if (!edits) return [];
    const isBest = index === 0 && isPreferred(fix);
    const offer = offeredEdits.add(sources, fix.edits, fix.standing === "scaffold", fix.newPackage);
    const title = titleOf(fix);
    const effect = fix.newPackage
      ? { command: { title, command: ADD_PACKAGE_COMMAND, arguments: [offer] } }
      : { edit: workspaceEdit(client, edits), data: { offer } };
    return [{ title, kind: CodeActionKind.QuickFix, diagnostics, isPreferred: isBest, ...effect }];
  });
}

function titleOf(fix: Fix): string {
  const marks = [fix.standing !== "sound" && fix.standing, fix.newPackage && "downloads it", verdictText(fix)]
    .filter(Boolean)
    .join(", ");
  return withoutControls(marks ? `${fix.title} (${marks})` : fix.title).replace(/\s+/g, " ");
}

function explainAction({ problems, client, guides }: Services, reported: ReportedProblem): CodeAction | undefined {
  const topic = reported.problem.code ?? guides.forDiagnosis(diagnose(reported.problem))?.id;
  if (!topic && !(client.isVsCode && reported.problem.level === "error")) return undefined;
  const target = problems.targetOf(reported);
  const title = explainTitle(target);
  const command = client.isVsCode
    ? { command: OPEN_PAGE_COMMAND, arguments: [target] }
    : { command: SHOW_EXPLANATION_COMMAND, arguments: [topic] };
  return { title, kind: CodeActionKind.QuickFix, command: { title, ...command } };
}
