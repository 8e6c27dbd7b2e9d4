import path from "node:path";
import { diagnose } from "../../../diagnostics/src/diagnosis/diagnosis";
import type { Page, PageLink, ProblemTarget } from "../../../protocol/page";
import type { Fate } from "../workspace/problem-fates";
import type { ReportedProblem } from "../workspace/reported-problems";
import { problemView } from "./problem-view";
import type { Services } from "./services";
import { topic } from "./topic";

const CHANGED = "The code has changed since this was checked.";

/** The page stays on its problem whatever is typed, and says what has become of it. */
export function problemPage(services: Services, target: ProblemTarget): Page {
  const file = services.documents.pathOf(target.uri) ?? "";
  const fate = services.fates.of(file, target);
  if (fate.kind === "present") return presentPage(services, fate.reported, file);
  if (fate.kind === "fixed") return fixedPage(services, target, fate.last, file);
  const page = fate.last ? storyPage(services, fate.last) : generalPage(services, target);
  if (fate.kind === "hidden") return { ...page, ...hiddenParts(services, fate) };
  if (services.workspace.checks.isCheckingFor(file) || fate.last?.tracked?.isCatchingUp)
    return { ...page, notice: fate.last ? undefined : "This file is being checked." };
  return {
    ...page,
    notice: fate.last ? CHANGED : "This file has not been checked yet.",
    offersCheck: mayCheck(services),
  };
}

function presentPage(services: Services, reported: ReportedProblem, file: string): Page {
  const { workspace, problems } = services;
  problems.askAbout(reported);
  const page = storyPage(services, reported);
  const disagreement = problems.disagreementIn(file);
  if (problems.isOverwritten(reported)) return { ...page, notice: `${CHANGED} Save it to have it checked again.` };
  if (disagreement) return { ...page, notice: disagreement };
  const isUnchecked = !reported.tracked || reported.tracked.needsCheck;
  if (!isUnchecked || workspace.settings.check.onSave || workspace.checks.isCheckingFor(file)) return page;
  return { ...page, notice: "Fixes need a check, and checking on save is off.", offersCheck: mayCheck(services) };
}

function fixedPage(services: Services, target: ProblemTarget, last: ReportedProblem | undefined, file: string): Page {
  const { workspace, problems } = services;
  const tracked = workspace.projects.affectedBy(file).find(({ analysis }) => analysis);
  const next = problems.nextError(file, target.position);
  const isUnsaved = (tracked?.analysis?.unsaved.size ?? 0) > 0;
  const sentences = [
    `This ${last?.problem.level ?? "error"} is ${last ? "fixed" : "gone"}.`,
    isUnsaved && workspace.policy.rustAnalyzerChecks(file) && "rust-analyzer shows it until you save.",
    !next &&
      tracked?.isCurrent &&
      tracked.analysis?.problems.every(({ level }) => level !== "error") &&
      "No errors remain.",
  ];
  const general = generalPage(services, target);
  return {
    ...general,
    title: last?.problem.message ?? general.title,
    isFixed: true,
    notice: sentences.filter(Boolean).join(" "),
    links: next ? [linkTo(services, "Next error", next)] : [],
  };
}

function hiddenParts(services: Services, { by }: Fate & { kind: "hidden" }): Pick<Page, "notice" | "links"> {
  if (!by) return { notice: "The compiler does not get to this file now, so this may still be there.", links: [] };
  return {
    notice: `Another error stops the compiler first (${placeOf(services, by)}), so this one may still be there.`,
    links: [linkTo(services, "Comes first", by)],
  };
}

function storyPage(services: Services, reported: ReportedProblem): Page {
  const { problems } = services;
  const { problem } = reported;
  const story = problems.storyOf(reported);
  const guide = problems.causeOf(reported)?.story?.guide ?? (story?.kind === "ownership" ? story.guide : undefined);
  const general = topic(services, problem.code, diagnose(problem), guide);
  return {
    ...(general ?? { code: problem.code, title: problem.message, links: [] }),
    target: problems.targetOf(reported),
    problem: problemView(services, reported),
  };
}

function generalPage(services: Services, target: ProblemTarget): Page {
  return { ...(topic(services, target.code) ?? { code: target.code, title: "Error", links: [] }), target };
}

function mayCheck({ workspace }: Services): boolean {
  return workspace.policy.environment.trusted;
}

function linkTo(services: Services, label: string, reported: ReportedProblem): PageLink {
  const description = `${reported.problem.message} (${placeOf(services, reported)})`;
  return { label, description, target: services.problems.targetOf(reported) };
}

function placeOf({ problems, documents }: Services, reported: ReportedProblem): string {
  const { uri, range } = problems.locate(reported);
  return `${path.basename(documents.pathOf(uri) ?? "")}:${range.start.line + 1}`;
}
