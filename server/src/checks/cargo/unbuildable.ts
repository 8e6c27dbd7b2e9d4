// `--all-targets` takes in targets that a plain `cargo check` leaves alone, and that were never meant to
// build here. Their errors are no mistakes of the user's, and would keep every fix from "compiles".
import { isError, type CheckedTarget } from "./output/checked-target";
import type { CargoReport } from "./output/report";

const MISSING_CRATE = "E0463";
const NEEDS_NIGHTLY = "E0554";
/** No `test` crate for the platform, a second panic handler, or a nightly feature under `cfg(test)`. */
const CANNOT_BE_A_TEST = [MISSING_CRATE, "E0152", NEEDS_NIGHTLY];

function countOf(target: CheckedTarget, code: string): number {
  const errors = target.diagnostics.filter((diagnostic) => isError(diagnostic) && diagnostic.code?.code === code);
  // Any other crate that is missing is a dependency that the user has yet to add.
  return errors.filter(({ message }) => code !== MISSING_CRATE || /`(test|std|core|alloc)`/.test(message)).length;
}

/** A benchmark, test or example that asks for features which this toolchain refuses. */
export function needsNightly(target: CheckedTarget): boolean {
  return ["bench", "test", "example"].includes(target.unit.kind) && countOf(target, NEEDS_NIGHTLY) > 0;
}

/** Whether something failed that a plainer check may not need: a dependency, or a target's build as a test. */
export function failsBeyondTheCode(report: CargoReport): boolean {
  const failsOnlyAsTest = (target: CheckedTarget): boolean =>
    ["lib", "bin"].includes(target.unit.kind) &&
    target.failedRuns.some((run) => run.isTest) &&
    CANNOT_BE_A_TEST.some(
      (code) => countOf(target, code) === 1 || (countOf(target, code) > 1 && target.outputs.length > 0),
    );
  return (
    report.remarks.some(({ level }) => level === "error") ||
    report.targets.some((target) => (target.unit.isOwn ? failsOnlyAsTest(target) : target.hasErrors))
  );
}
