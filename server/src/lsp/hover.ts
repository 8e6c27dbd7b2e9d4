import { MarkupKind, type Hover, type HoverParams } from "vscode-languageserver";
import type { Span } from "../../../diagnostics/src/compiler/problem";
import { diagnose } from "../../../diagnostics/src/diagnosis/diagnosis";
import type { Entry } from "../../../diagnostics/src/registry/entry";
import { hoverMarkdown, type CommandLink, type HoverContent } from "../../../diagnostics/src/render/hover";
import { hoverText } from "../../../diagnostics/src/render/hover-text";
import { placeNames } from "../../../diagnostics/src/render/place-names";
import { APPLY_FIX_COMMAND, OPEN_PAGE_COMMAND } from "../../../protocol/messages";
import type { PageTarget } from "../../../protocol/page";
import type { ReportedProblem } from "../workspace/reported-problems";
import { summaryOf } from "./problem-summary";
import type { Services } from "./services";
import { writtenCodeAt } from "./written-codes";

const MOST_PROBLEMS = 3;
const SECTION_BREAK = "\n\n---\n\n";

const STATUS_SENTENCES: Readonly<Record<Entry["status"], string>> = {
  active: "",
  retired: "The compiler no longer emits this code.",
  unexplained: "It has no long explanation.",
  removed: "This code has been removed.",
};

export async function hover(services: Services, { textDocument, position }: HoverParams): Promise<Hover | null> {
  const { documents, problems, workspace } = services;
  if (workspace.settings.hover.detail === "off") return null;
  const file = documents.pathOf(textDocument.uri);
  if (file && !workspace.finder && problems.inFile(file).length > 0) await workspace.loadFinder();
  const found = file ? problems.inFile(file, { start: position, end: position }).slice(0, MOST_PROBLEMS) : [];
  // Errors are tried as soon as they are in view, and warnings are too many for that.
  if (workspace.settings.fixes.verify === "automatic")
    for (const reported of found) if (reported.problem.level === "warning") problems.askAbout(reported);
  const written = writtenCodeAt(services, textDocument.uri, position);
  const isExtra = written && !found.some(({ problem }) => problem.code === written.entry.code);
  const sections = [problemsHover(services, found), isExtra && entryHover(services, written.entry)].filter(Boolean);
  if (sections.length === 0) return null;
  const range = written?.range ?? (found[0] && problems.locate(found[0]).range);
  const value = sections.join(SECTION_BREAK);
  if (services.client.wantsPlainHovers)
    return { contents: { kind: MarkupKind.PlainText, value: hoverText(value) }, range };
  return { contents: { kind: MarkupKind.Markdown, value }, range };
}

export function entryHover(services: Services, entry: Entry): string {
  const { code, title, status } = entry;
  const summary = services.guides.find(code)?.summary ?? title;
  return hoverMarkdown({
    code,
    sentences: [summary, STATUS_SENTENCES[status]].filter(Boolean),
    explanation: fullText(services, entry),
    more: more(services, { kind: "entry", code }, code),
  });
}

/** Empty when there is nothing to add to the messages that the editor shows. */
export function problemsHover(services: Services, found: readonly ReportedProblem[]): string {
  return found.flatMap((reported) => problemHover(services, reported) ?? []).join(SECTION_BREAK);
}

export function explainTitle(target: PageTarget): string {
  return `Explain ${(target.kind !== "output" && target.code) || "this error"}`;
}

function problemHover(services: Services, reported: ReportedProblem): string | undefined {
  const { problems, catalog, guides, client, offeredEdits } = services;
  const { problem, checked } = reported;
  const sentence = summaryOf(services, reported);
  const [fix] = problems.fixesOf(reported);
  const entry = problem.code ? catalog.find(problem.code)?.entry : undefined;
  if (!sentence && !fix && !entry) return undefined;
  const cause = problems.causeOf(reported)?.story;
  const topic = cause?.guide ?? entry?.code ?? guides.forDiagnosis(diagnose(problem))?.id;
  const id = fix && client.isVsCode && offeredEdits.addFix(checked.sources, fix);
  return hoverMarkdown({
    code: problem.code,
    sentences: sentence ? [sentence] : [],
    places: cause && placeNames(checked.sources, cause.places),
    fix,
    apply: id ? { command: APPLY_FIX_COMMAND, argument: id } : undefined,
    caution: problems.disagreementIn(problem.file),
    explanation: entry && fullText(services, entry),
    more: more(services, problems.targetOf(reported), topic),
    source: cause?.guide && cause.origin ? sourceOf(services, reported, cause.origin) : undefined,
  });
}

/** The address of the item of a dependency that the sentence speaks of. */
function sourceOf({ client, locator }: Services, { checked }: ReportedProblem, origin: Span): string | undefined {
  const { uri, range } = locator.locate(checked.sources, origin);
  const target = uri.replace(/[()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return client.wantsPlainHovers ? undefined : `${target}#L${range.start.line + 1}`;
}

function fullText({ workspace }: Services, entry: Entry): string | undefined {
  return workspace.settings.hover.detail === "full" ? entry.markdown : undefined;
}

function more({ client }: Services, target: PageTarget, topic: string | undefined): HoverContent["more"] {
  if (!client.isVsCode) return topic ? { text: `More: \`errata explain ${topic}\`` } : undefined;
  const link: CommandLink = { command: OPEN_PAGE_COMMAND, argument: target };
  return { text: explainTitle(target), link };
}
