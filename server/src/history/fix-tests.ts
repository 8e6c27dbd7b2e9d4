import { applyEdits, type Texts } from "../../../diagnostics/src/compiler/edits";
import { errorsOf, type Edit } from "../../../diagnostics/src/compiler/problem";
import type { Sources } from "../../../diagnostics/src/compiler/sources";
import { textsThatDiffer } from "../../../diagnostics/src/project/changes/version";
import { NOT_RUN, type TestReport } from "../../../diagnostics/src/repair/test-report";
import type { Analysis } from "../checks/analysis";
import type { TestOptions, TestRun } from "../checks/trials/test-run";
import { Failure } from "../system/failure";

/** Runs the user's tests on fixes, and asks an earlier version whether a failure is new. */
export class FixTests {
  private readonly baselines = new Map<string, Promise<TestRun | undefined>>();

  /** @param earlier the code before the user's change */
  constructor(
    private readonly analysis: Analysis,
    private readonly earlier: Sources | undefined,
    private readonly options: TestOptions,
  ) {}

  async run(edits: readonly Edit[]): Promise<TestReport> {
    const changed = applyEdits((file) => this.analysis.sources.read(file), edits);
    // What the user changed can break the tests of a package that the fix does not touch.
    const alsoFor = [...new Set([...changed.keys(), ...(this.oldTexts()?.keys() ?? [])])];
    const { outcome, passed, failures, errors } = await this.analysis.runTests(changed, { ...this.options, alsoFor });
    if (outcome === "passed") return { outcome, passed, failures: [] };
    if (outcome === "no tests") return NOT_RUN;
    if (outcome === "timed out") return { ...NOT_RUN, outcome: "failed", obstacle: "the tests did not end in time" };
    if (outcome === "not built") {
      const isKnown = errorsOf(await this.analysis.trial(changed, this.options)).length > 0;
      const obstacle = `the tests do not build: ${errors[0]?.message.split("\n")[0]}`;
      return isKnown ? NOT_RUN : { ...NOT_RUN, outcome: "failed", obstacle };
    }
    const before = await this.baseline(alsoFor);
    const failedBefore = (name: string): boolean | undefined =>
      before?.failures.some((other) => withoutLine(other) === withoutLine(name));
    return { outcome, passed, failures: failures.map((name) => ({ name, failedBefore: failedBefore(name) })) };
  }

  private oldTexts(): Texts | undefined {
    if (errorsOf(this.analysis.problems).length === 0) return new Map();
    return this.earlier && textsThatDiffer(this.earlier, this.analysis.sources);
  }

  private baseline(alsoFor: readonly string[]): Promise<TestRun | undefined> {
    const texts = this.oldTexts();
    if (!texts) return Promise.resolve(undefined);
    const key = JSON.stringify(alsoFor.toSorted());
    const baseline =
      this.baselines.get(key) ??
      this.analysis.runTests(texts, { ...this.options, alsoFor }).then(
        (run) => (run.outcome === "not built" || run.outcome === "timed out" ? undefined : run),
        (error: unknown) => (error instanceof Failure ? undefined : Promise.reject(error)),
      );
    this.baselines.set(key, baseline);
    return baseline;
  }
}

/** A doc test is named after its line, which an edit moves. */
function withoutLine(name: string): string {
  return name.replace(/ \(line \d+\)/, "");
}
