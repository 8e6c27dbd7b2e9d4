import { errorsOf, saysTheSame, type Problem } from "../../../diagnostics/src/compiler/problem";
import { phaseOf } from "../../../diagnostics/src/diagnosis/phase";
import type { ProblemTarget } from "../../../protocol/page";
import type { ReportedProblem, ReportedProblems } from "./reported-problems";
import type { Workspace } from "./workspace";

/** Each keeps a whole check alive. */
const MOST_REMEMBERED = 4;

/** What has become of a problem. `last` is how it was last seen, if this server has seen it. */
export type Fate =
  | { kind: "present"; reported: ReportedProblem }
  | { kind: "fixed"; last?: ReportedProblem }
  /** The compiler does not get as far as it did. */
  | { kind: "hidden"; last?: ReportedProblem; by?: ReportedProblem }
  /** No check speaks for the text as it is. */
  | { kind: "unknown"; last?: ReportedProblem };

/** Follows the problems that the user has opened. One that a check does not report may only be hidden by another. */
export class ProblemFates {
  private readonly remembered = new Map<string, { last: ReportedProblem; isFixed: boolean }>();

  constructor(
    private readonly workspace: Workspace,
    private readonly problems: ReportedProblems,
  ) {}

  of(file: string, target: ProblemTarget): Fate {
    const reported = this.find(file, target);
    if (reported) {
      this.remember(file, reported);
      return { kind: "present", reported };
    }
    const memory = this.remembered.get(`${file} ${target.id}`);
    // A typo that comes later does not put a fix in doubt.
    if (memory?.isFixed) return { kind: "fixed", last: memory.last };
    const fate = this.ofMissing(file, target, memory?.last);
    if (memory) memory.isFixed = fate.kind === "fixed";
    return fate;
  }

  private find(file: string, { code, id, position }: ProblemTarget): ReportedProblem | undefined {
    const { problems } = this;
    const alike = problems.allInFile(file).filter(({ problem }) => problem.code === code);
    const here = alike.filter((reported) => problems.touches(reported, { start: position, end: position }));
    const hasId = (reported: ReportedProblem): boolean => problems.idOf(reported) === id;
    const saysTheSame = (reported: ReportedProblem): boolean => problems.saysTheSame(reported, id);
    // An edit above may have brought another error to the remembered place.
    return here.find(hasId) ?? here.find(saysTheSame) ?? alike.find(hasId) ?? here[0];
  }

  private remember(file: string, last: ReportedProblem): void {
    const key = `${file} ${this.problems.idOf(last)}`;
    this.remembered.delete(key);
    this.remembered.set(key, { last, isFixed: false });
    for (const oldest of [...this.remembered.keys()].slice(0, -MOST_REMEMBERED)) this.remembered.delete(oldest);
  }

  private ofMissing(file: string, target: ProblemTarget, last: ReportedProblem | undefined): Fate {
    const { projects, foreign, policy } = this.workspace;
    const tracked = projects.affectedBy(file).find(({ analysis }) => analysis && !analysis.check.leavesOut(file));
    if (tracked ? !tracked.isCurrent : !policy.rustAnalyzerChecks(file)) return { kind: "unknown", last };
    const errors = tracked
      ? this.problems.of(tracked)
      : [...foreign.compiled.keys()].flatMap((other) => this.problems.allInFile(other));
    const message = target.id?.replace(/^\d+:/, "") ?? "";
    const phase = phaseOf(last?.problem ?? { code: target.code, level: "error", message });
    const before = errorsOf(last?.checked.problems ?? []);
    // An earlier error that the compiler got past before does not stop it now.
    const isNew = (other: Problem): boolean =>
      !before.some((old) => saysTheSame(old, other) && old.file === other.file);
    const news = errors.filter((other) => other.problem.level === "error" && isNew(other.problem));
    const mayHide = ({ problem: other }: ReportedProblem): boolean =>
      phaseOf(other) < phase && (!other.crate || !last?.problem.crate || other.crate === last.problem.crate);
    const by = news.find(mayHide);
    if (by) return { kind: "hidden", last, by };
    const isUncompiled = tracked?.analysis?.check.whyNotCompiled(file) !== undefined && file.endsWith(".rs");
    return isUncompiled ? { kind: "hidden", last, by: news[0] } : { kind: "fixed", last };
  }
}
