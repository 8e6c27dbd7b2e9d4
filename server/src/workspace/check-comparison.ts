import path from "node:path";
import { errorsOf, saysTheSame, type Problem } from "../../../diagnostics/src/compiler/problem";
import type { Analysis } from "../checks/analysis";
import type { CheckPolicy } from "./check-policy";
import type { ForeignProblems } from "./foreign-problems";
import type { TrackedProject } from "./tracked-project";

/** rust-analyzer reports targets that cannot be built here, which Errata's check sets aside. */
const OF_UNBUILDABLE_TARGETS = ["E0152", "E0463", "E0554"];
const INHERITED = ["command", "extraArgs", "extraEnv", "allTargets"] as const;

interface Difference {
  problem: Problem;
  onlyIn: "rust-analyzer" | "Errata";
  /** False where it says nothing about how the project's other files were checked. */
  concernsProject: boolean;
}

/** rust-analyzer hides most lints' names, so the message counts too. */
export function areAlike(one: Problem, other: Problem): boolean {
  return one.level === other.level && (one.message === other.message || (!!one.code && one.code === other.code));
}

/**
 * Holds Errata's check against rust-analyzer's. Where their errors differ they have not compiled the same
 * code, and a trial proves nothing about the user's build.
 */
export class CheckComparison {
  /** Problems of either check that the other has too. */
  private readonly shared = new WeakSet<Problem>();
  private readonly differences = new WeakMap<TrackedProject, Difference[]>();

  constructor(
    private readonly foreign: ForeignProblems,
    private readonly policy: () => CheckPolicy,
  ) {}

  /** Call when either check has news. While one is behind the other, the last result stands. */
  update(tracked: TrackedProject): void {
    const saved = tracked.savedAnalysis;
    if (!saved) return;
    const reports = [...this.foreign.compiled.values()].filter(
      ({ file }) => tracked.covers(file) && !saved.check.leavesOut(file),
    );
    const fresh = reports.filter((report) => !report.isOutdated);
    if (fresh.length === 0 && reports.length > 0) return;
    const theirs = fresh.flatMap((report) => report.checked.problems);
    for (const problem of theirs)
      for (const own of saved.problems) if (isReproducedBy(problem, own)) this.shared.add(problem).add(own);
    const isWhole = !saved.problems.some((problem) => problem.cut);
    this.differences.set(tracked, isWhole ? this.differencesOf(saved, errorsOf(theirs)) : []);
  }

  isShared(problem: Problem): boolean {
    return this.shared.has(problem);
  }

  /** Whether rust-analyzer shows a problem of this check, or will once it has checked the same text. */
  isExpected(tracked: TrackedProject, problem: Problem): boolean {
    if (this.isShared(problem)) return true;
    if (this.disagree(tracked, problem.file) || this.isIgnored(problem)) return false;
    const { analysis, savedAnalysis } = tracked;
    if (this.foreign.compiled.get(problem.file)?.isOutdated) return true;
    const isUnsaved = analysis !== undefined && analysis.unsaved.size > 0;
    return isUnsaved && !savedAnalysis?.problems.some((own) => !this.isShared(own) && saysTheSame(own, problem));
  }

  /** @param file without it, anywhere in the project */
  disagree(tracked: TrackedProject, file?: string): boolean {
    return this.differenceFor(tracked, file) !== undefined;
  }

  /** What differs, and the likely reason. Undefined while the two checks agree. */
  disagreement(tracked: TrackedProject, file?: string): string | undefined {
    const difference = this.differenceFor(tracked, file);
    if (!difference) return undefined;
    const { problem, onlyIn } = difference;
    const place = `${path.basename(problem.file)}:${problem.line}`;
    const fact =
      onlyIn === "Errata"
        ? `Errata's check finds an error that rust-analyzer does not show (${place})`
        : `rust-analyzer shows an error that Errata's check does not find (${place})`;
    return `${fact}, so no fix can be confirmed. ${this.likelyReason()}`;
  }

  private differenceFor(tracked: TrackedProject, file?: string): Difference | undefined {
    if (!this.policy().rustAnalyzerChecks(tracked.project.anchor)) return undefined;
    return this.differences
      .get(tracked)
      ?.find(({ problem, concernsProject }) => concernsProject || problem.file === file);
  }

  private differencesOf({ problems, check }: Analysis, theirs: readonly Problem[]): Difference[] {
    const ours = errorsOf(problems).filter((problem) => problem.span && !this.isIgnored(problem));
    // rust-analyzer reports crate by crate, and may not have come to the others yet.
    const reported = new Set(ours.filter((problem) => this.isShared(problem)).map((problem) => problem.crate));
    const missed = theirs.filter(
      (problem) => !this.isShared(problem) && !OF_UNBUILDABLE_TARGETS.includes(problem.code ?? ""),
    );
    const surplus = ours.filter((problem) => !this.isShared(problem) && reported.has(problem.crate));
    return [
      ...missed.map((problem): Difference => {
        return { problem, onlyIn: "rust-analyzer", concernsProject: !check.whyNotCompiled(problem.file) };
      }),
      ...surplus.map((problem): Difference => ({ problem, onlyIn: "Errata", concernsProject: true })),
    ];
  }

  private isIgnored({ code }: Problem): boolean {
    return this.policy().rustAnalyzer.ignoredCodes.includes(code ?? "");
  }

  private likelyReason(): string {
    const { settings, rustAnalyzer } = this.policy();
    const own = INHERITED.find(
      (key) => JSON.stringify(settings.check[key]) !== JSON.stringify(rustAnalyzer.check[key]),
    );
    if (own) return `Your \`errata.check.${own}\` takes the place of rust-analyzer's settings.`;
    const ours = ["cargo", settings.check.command, ...settings.check.extraArgs].join(" ");
    const theirs = rustAnalyzer.otherCommand ? `rust-analyzer runs \`${rustAnalyzer.otherCommand}\`, and ` : "";
    return `${theirs}Errata runs \`${ours}\`. Put what it lacks in \`errata.check.extraArgs\` or \`errata.check.extraEnv\`.`;
  }
}

/** Both are about the saved text. An error in a macro is at its call for Errata, and may be in its body for rust-analyzer. */
function isReproducedBy(theirs: Problem, own: Problem): boolean {
  if (!areAlike(theirs, own)) return false;
  const { span } = theirs;
  const isAtLabel = own.labels.some(
    ({ file, start, end }) => span?.file === file && start <= span.end && span.start <= end,
  );
  const isInMacro = theirs.message === own.message && own.labels.some((label) => label.macro);
  return isAtLabel || isInMacro || (own.file === theirs.file && own.line === theirs.line);
}
