import { readCompilerOutput } from "../../../diagnostics/src/compiler/rendered-output";
import { diagnose, type Diagnosis } from "../../../diagnostics/src/diagnosis/diagnosis";
import { causesFor, type Guide } from "../../../diagnostics/src/guides/guide";
import { blocksOf } from "../../../diagnostics/src/registry/blocks";
import type { Entry } from "../../../diagnostics/src/registry/entry";
import type { GuideView, Page, PageLink, PageTarget } from "../../../protocol/page";
import { LIMITS } from "../system/limits";
import type { ReportedProblem } from "../workspace/reported-problems";
import { problemView } from "./problem-view";
import type { Services } from "./services";
import { knownCodesIn } from "./written-codes";

const MOST_LINKS = 100;

export function page(services: Services, target: PageTarget): Page {
  switch (target.kind) {
    case "entry":
      return entryPage(services, target.code);
    case "problem":
      return problemPage(services, target);
    case "output":
      return outputPage(services, target.text);
  }
}

export function entryLink({ code, title }: Pick<Entry, "code" | "title">): PageLink {
  return { label: code, description: title, target: { kind: "entry", code } };
}

/** The general part of a page: our guide, then the compiler's explanation. */
function topic(
  { catalog, guides }: Services,
  code: string | null,
  diagnosis?: Diagnosis,
  chosenGuide?: string,
): Omit<Page, "target"> | undefined {
  const found = code ? catalog.find(code) : undefined;
  const usual = diagnosis ? guides.forDiagnosis(diagnosis) : guides.find(found?.entry.code ?? code ?? "");
  const guide = chosenGuide ? guides.find(chosenGuide) : usual;
  if (!found && !guide) return undefined;
  return {
    code: found?.entry.code ?? null,
    title: guide?.title ?? found?.entry.title ?? "",
    links: [],
    guide: guide && guideView(guide, diagnosis),
    explanation: found && { status: found.entry.status, origin: found.origin, blocks: blocksOf(found.entry.markdown) },
  };
}

function guideView(guide: Guide, diagnosis?: Diagnosis): GuideView {
  const causes = causesFor(guide, diagnosis).map(({ title, matches, markdown }) => ({
    title,
    matches,
    blocks: blocksOf(markdown),
  }));
  return { summary: guide.summary, causes, reading: guide.reading };
}

function entryPage(services: Services, code: string): Page {
  const known = topic(services, code);
  if (known) return { ...known, target: { kind: "entry", code: known.code ?? code } };
  const links = services.catalog.nearest(code).map(entryLink);
  const notice = `\`${code.slice(0, 80)}\` is not a known error code or lint.${links.length > 0 ? " These are the nearest." : ""}`;
  return { target: { kind: "entry", code }, code: null, title: "Unknown code", notice, links };
}

function problemPage(services: Services, target: PageTarget & { kind: "problem" }): Page {
  const { problems, workspace } = services;
  const reported = findProblem(services, target);
  if (!reported) {
    const general = topic(services, target.code) ?? { code: target.code, title: "Error", links: [] };
    const isWaiting = workspace.projects.all().every((tracked) => !tracked.analysis) && workspace.publishesDiagnostics;
    return { ...general, target, notice: isWaiting ? "This file has not been checked yet." : "This error is gone." };
  }
  const { problem } = reported;
  workspace.trials.ask(problem);
  const story = problems.storyOf(reported);
  const guide = problems.causeOf(reported)?.story?.guide ?? (story?.kind === "ownership" ? story.guide : undefined);
  const general = topic(services, problem.code, diagnose(problem), guide) ?? {
    code: problem.code,
    title: problem.message,
    links: [],
  };
  return { ...general, target: problems.targetOf(reported), problem: problemView(services, reported) };
}

function findProblem(
  { documents, problems }: Services,
  target: PageTarget & { kind: "problem" },
): ReportedProblem | undefined {
  const file = documents.pathOf(target.uri);
  if (!file) return undefined;
  const isAlike = ({ problem }: ReportedProblem): boolean => problem.code === target.code;
  const hasId = (reported: ReportedProblem): boolean => problems.idOf(reported) === target.id;
  const here = problems.inFile(file, { start: target.position, end: target.position }).filter(isAlike);
  const saysTheSame = (reported: ReportedProblem): boolean => problems.saysTheSame(reported, target.id);
  // An edit above may have brought another error to the remembered place.
  return here.find(hasId) ?? here.find(saysTheSame) ?? problems.inFile(file).filter(isAlike).find(hasId) ?? here[0];
}

function outputPage(services: Services, whole: string): Page {
  const text = whole.slice(0, LIMITS.logBytes);
  const target = { kind: "output", text } as const;
  const problems = readCompilerOutput(text).sort((a, b) => Number(a.level !== "error") - Number(b.level !== "error"));
  const explained = problems.flatMap((problem) => {
    const code =
      (problem.code && services.catalog.find(problem.code)?.entry.code) ??
      services.guides.forDiagnosis(diagnose(problem))?.id;
    return code ? [{ problem, code }] : [];
  });
  const links =
    explained.length > 0
      ? explained.map(({ problem, code }) =>
          entryLink({ code, title: `${problem.message}${problem.file && ` (${problem.file}:${problem.line})`}` }),
        )
      : text.split("\n").flatMap((line) => knownCodesIn(services, line).map(({ entry }) => entryLink(entry)));
  const distinct = [...new Map(links.map((link) => [`${link.label} ${link.description}`, link])).values()];
  const general = distinct[0] && topic(services, distinct[0].label, explained[0] && diagnose(explained[0].problem));
  if (!general) {
    return {
      target,
      code: null,
      title: "Compiler output",
      links: [],
      notice: "No error code or known message is in this text. Select the compiler's output from `error` onwards.",
    };
  }
  const cuts = [
    text.length < whole.length && `Only the first ${LIMITS.logBytes} characters were read.`,
    distinct.length > MOST_LINKS && `The first ${MOST_LINKS} of ${distinct.length} problems are listed.`,
  ];
  return {
    ...general,
    target,
    links: distinct.slice(0, MOST_LINKS),
    notice: cuts.filter(Boolean).join(" ") || undefined,
  };
}
