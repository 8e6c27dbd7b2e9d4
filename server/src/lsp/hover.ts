import { MarkupKind, type Hover, type HoverParams } from "vscode-languageserver";
import type { Span } from "../../../diagnostics/src/compiler/problem";
import { diagnose } from "../../../diagnostics/src/diagnosis/diagnosis";
import type { Entry } from "../../../diagnostics/src/registry/entry";
import { hoverMarkdown } from "../../../diagnostics/src/render/hover";
import { hoverText } from "../../../diagnostics/src/render/hover-text";
import { sentenceMarkdown } from "../../../diagnostics/src/render/safe-markdown";
import { placeNames } from "../../../diagnostics/src/render/place-names";
import { OPEN_PAGE_COMMAND } from "../../../protocol/messages";
import type { PageTarget } from "../../../protocol/page";
import type { ReportedProblem } from "../workspace/reported-problems";
import type { Services } from "./services";
import { writtenCodeAt } from "./written-codes";

const MOST_PROBLEMS = 3;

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
  const written = writtenCodeAt(services, textDocument.uri, position);
  const isExtra = written && !found.some(({ problem }) => problem.code === written.entry.code);
  const sections = [
    ...found.flatMap((reported) => problemHover(services, reported) ?? []),
    ...(isExtra ? [entryHover(services, written.entry)] : []),
  ];
  if (sections.length === 0) return null;
  const range = written?.range ?? (found[0] && problems.locate(found[0]).range);
  const value = sections.join("\n\n---\n\n");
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
    footer: footer(services, { kind: "entry", code }, code),
  });
}

/** Undefined when there is nothing to add to the message that the editor shows. */
function problemHover(services: Services, reported: ReportedProblem): string | undefined {
  const { problems, catalog, guides } = services;
  const { problem } = reported;
  const entry = problem.code ? catalog.find(problem.code)?.entry : undefined;
  const guide = guides.forDiagnosis(diagnose(problem));
  const cause = problems.causeOf(reported)?.story;
  const sentence =
    problem.finding ?? cause?.sentence ?? problems.storyOf(reported)?.summary ?? guide?.summary ?? entry?.title;
  const [fix] = problems.fixesOf(reported);
  if (!sentence && !fix) return undefined;
  return hoverMarkdown({
    code: problem.code,
    sentences: sentence ? [sentence] : [],
    places: cause && placeNames(reported.checked.sources, cause.places),
    fix,
    explanation: entry && fullText(services, entry),
    footer: [
      footer(services, problems.targetOf(reported), cause?.guide ?? entry?.code ?? guide?.id),
      cause?.guide && cause.origin && sourceLink(services, reported, cause.origin),
    ]
      .filter(Boolean)
      .join(" · "),
  });
}

/** To the item of a dependency that the sentence speaks of. */
function sourceLink({ client, locator }: Services, { checked }: ReportedProblem, origin: Span): string | undefined {
  const { uri, range } = locator.locate(checked.sources, origin);
  const target = uri.replace(/[()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return client.wantsPlainHovers ? undefined : `[Show its source](${target}#L${range.start.line + 1})`;
}

function fullText({ workspace }: Services, entry: Entry): string | undefined {
  return workspace.settings.hover.detail === "full" ? entry.markdown : undefined;
}

export function explainTitle(target: PageTarget): string {
  return `Explain ${(target.kind !== "output" && target.code) || "this error"}`;
}

function footer({ client }: Services, target: PageTarget, topic: string | undefined): string {
  if (!client.isVsCode) return topic ? sentenceMarkdown(`More: \`errata explain ${topic}\``) : "";
  // VS Code decodes a link once as a URI and once more as arguments. Escaping in the JSON survives both.
  const json = JSON.stringify([target]).replace(/[%&#]/g, (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`);
  const query = encodeURIComponent(json).replace(/[()*'~!]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `[${sentenceMarkdown(explainTitle(target))}](command:${OPEN_PAGE_COMMAND}?${query})`;
}
