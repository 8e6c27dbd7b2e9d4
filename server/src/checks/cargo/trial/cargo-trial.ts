import type { Texts } from "../../../../../diagnostics/src/compiler/edits";
import { errorsOf, type Problem } from "../../../../../diagnostics/src/compiler/problem";
import { Failure } from "../../../system/failure";
import type { TrialOptions } from "../../project";
import type { Mirror } from "../../trials/mirror";
import { Untriable } from "../../trials/untriable";
import { isSelected } from "../known-results";
import { CargoRefusal, causeOf } from "../output/cargo-failure";
import { unitKey, type CheckedTarget } from "../output/checked-target";
import type { CargoReport } from "../output/report";
import { cargoCheck } from "../run-cargo";
import type { SavedCheck } from "../saved-check";
import type { Selection } from "../selection";
import type { MirrorCargo } from "./mirror-cargo";
import { differenceBetween, errorsNotIn, problemsElsewhere, problemsIn } from "./trial-problems";

const UNCHANGED: Texts = new Map();
const MISSING_MODULE = "E0583";

interface Attempt {
  mirror: Mirror;
  changed: Texts;
  options: TrialOptions;
  selection: Selection;
}

/** What a change to these files can reach. */
export function selectionFor({ plan, results }: SavedCheck, files: readonly string[]): Selection {
  const { selector, focus, selection, whole } = plan;
  const narrow = focus && selector.narrowed({ ...focus, files }, results.targets);
  // The whole check leaves out a target that needs features.
  return narrow ?? (selection.features?.length ? { runs: [...whole.runs, ...selection.runs] } : whole);
}

/** Apart from a module's, such an error has no code, and quotes the system or a panic. */
function mayBeMissingFile({ code, rendered }: Problem): boolean {
  return code === MISSING_MODULE || (code === null && /os error|panicked|build script|originates in/.test(rendered));
}

/** Tries texts with cargo on the mirror. A result that could be the mirror's fault counts once the unchanged mirror gives the project's own errors. */
export class CargoTrial {
  private readonly baselines = new Map<string, CargoReport | CargoRefusal>();
  private distrust: Failure | undefined;

  constructor(
    private readonly saved: SavedCheck,
    private readonly cargo: MirrorCargo,
  ) {}

  /** @param isBacked whether a replay that can be trusted has tried the texts too */
  async run(mirror: Mirror, changed: Texts, options: TrialOptions, isBacked: boolean): Promise<Problem[]> {
    if (this.distrust) throw this.distrust;
    const attempt = { mirror, changed, options, selection: selectionFor(this.saved, [...changed.keys()]) };
    const result = await this.check(attempt);
    const report = result instanceof CargoRefusal ? undefined : result;
    const again = (): Promise<Problem[]> => this.run(mirror, changed, options, isBacked);
    if (report && this.mayLackFiles(attempt, report) && (await mirror.widen("surroundings"))) return again();
    if (report && this.isSelfEvident(attempt, report, isBacked)) return this.problemsOf(attempt, report, []);

    const baseline = await this.baseline(attempt);
    const difference = this.differenceOf(attempt, baseline);
    if (difference && (await this.cargo.startAfresh(mirror))) return again();
    if (difference || baseline instanceof CargoRefusal)
      throw (this.distrust = new Failure(
        `A copy of the project does not build as the project does (${difference}), so fixes are offered untried.`,
      ));
    if (result instanceof CargoRefusal) throw new Untriable(result.message);
    const unasked = baseline.targets.filter((target) => !this.wasChecked(target));
    return this.problemsOf(attempt, result, problemsIn(this.saved, UNCHANGED, unasked));
  }

  private check({ mirror, changed, options, selection }: Attempt): Promise<CargoReport | CargoRefusal> {
    return this.cargo.build(mirror, changed, options, (request) => cargoCheck(request, selection.runs));
  }

  private async baseline(attempt: Attempt): Promise<CargoReport | CargoRefusal> {
    const { mirror, selection } = attempt;
    const key = JSON.stringify([selection.runs, mirror.extent]);
    const baseline =
      this.baselines.get(key) ?? (await mirror.whileUnchanged(() => this.check({ ...attempt, changed: UNCHANGED })));
    this.baselines.set(key, baseline);
    return baseline;
  }

  /** @param older errors that programs which the check left out had before the change */
  private problemsOf({ changed, selection }: Attempt, report: CargoReport, older: readonly Problem[]): Problem[] {
    const { saved } = this;
    // A library that passed as a mere dependency was not checked as a test.
    const compiled = report.targets.filter((target) => target.hasErrors || isSelected(selection, target.unit.rootFile));
    const counted = compiled.filter((target) => !saved.setsAside(target));
    const asked = counted.filter((target) => this.wasChecked(target));
    const unasked = counted.filter((target) => !asked.includes(target));
    const elsewhere = problemsElsewhere(saved, changed, compiled);
    // A downloaded crate is reported only while it fails.
    const isOwn = ({ crate }: Problem): boolean => saved.ownTargets.some(({ unit }) => unit.rootFile === crate);
    return saved.finish([
      ...problemsIn(saved, changed, asked),
      ...errorsNotIn(problemsIn(saved, changed, unasked), older),
      ...report.remarks,
      ...elsewhere.filter(isOwn),
    ]);
  }

  /** False for a target that the check was not asked for, and did not need. */
  private wasChecked({ unit }: CheckedTarget): boolean {
    const { results, plan } = this.saved;
    const isMembers = plan.members.targets.some(({ rootFile }) => rootFile === unit.rootFile);
    return results.isWhole || !isMembers || results.selected.has(unit.rootFile) || this.savedTwin(unit) !== undefined;
  }

  private savedTwin(unit: CheckedTarget["unit"]): CheckedTarget | undefined {
    return this.saved.results.targets.find((other) => unitKey(other.unit) === unitKey(unit));
  }

  /** Signs of a missing file that the unchanged mirror would not show, as it stops before or says nothing. */
  private mayLackFiles({ changed }: Attempt, report: CargoReport): boolean {
    const { scripts } = this.saved.results;
    const firstCompiled = report.targets.filter(({ unit }) => unit.isOwn && !this.savedTwin(unit));
    const errors = errorsOf(problemsIn(this.saved, changed, firstCompiled));
    const setsOtherwise = report.scripts.some(({ rootFile, sets }) => {
      const twins = scripts.filter((other) => other.rootFile === rootFile);
      return twins.length > 0 && !twins.some((twin) => twin.sets === sets);
    });
    const keepsScripts = [...changed.keys()].every(
      (file) => file.endsWith(".rs") && !scripts.some((script) => script.rootFile === file),
    );
    return (setsOtherwise && keepsScripts) || errors.some(mayBeMissingFile);
  }

  /** No new error, and nothing of the user's runs in the build that could have hidden one. */
  private isSelfEvident(attempt: Attempt, report: CargoReport, isBacked: boolean): boolean {
    const runsOwnCode = report.targets.some(({ unit }) => unit.kind === "custom-build" || unit.kind === "proc-macro");
    const isNews = errorsNotIn(this.problemsOf(attempt, report, []), this.saved.problems).length > 0;
    return !isNews && (isBacked || !runsOwnCode);
  }

  private differenceOf({ selection }: Attempt, baseline: CargoReport | CargoRefusal): string | undefined {
    if (baseline instanceof CargoRefusal) return causeOf(baseline.text);
    const { saved } = this;
    // An old cargo stops at the first failure, so only what both runs compiled can be compared.
    const both = baseline.targets.filter(
      (target) =>
        this.savedTwin(target.unit) &&
        !saved.setsAside(target) &&
        (target.hasErrors || isSelected(selection, target.unit.rootFile)),
    );
    const real = saved.problemsOf(both.flatMap(({ unit }) => this.savedTwin(unit) ?? []));
    const ofTargets = differenceBetween(real, problemsIn(saved, UNCHANGED, both));
    // cargo's own errors quote paths, so only their number is compared.
    const isAsRefused = errorsOf(baseline.remarks).length === errorsOf(saved.results.remarks).length;
    if (ofTargets || isAsRefused) return ofTargets;
    return differenceBetween(saved.results.remarks, baseline.remarks);
  }
}
