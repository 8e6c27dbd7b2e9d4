import { CargoRefusal, refusalOf } from "./output/cargo-failure";
import type { CargoReport } from "./output/report";
import type { Selection, Selector } from "./selection";
import { failsBeyondTheCode } from "./unbuildable";

export interface Outcome {
  selection: Selection;
  report: CargoReport;
}

/**
 * Checks all targets. They need more than a plain `cargo check` does, such as a test harness and the
 * dev-dependencies; where that cannot be had, the check takes as little as cargo would.
 * @param known what the last whole check took
 */
export async function checkWhole(
  selector: Selector,
  known: Selection,
  check: (selection: Selection) => Promise<CargoReport>,
): Promise<Outcome> {
  if (known.remark) return { selection: known, report: await check(known) };
  const attempt = (selection: Selection): Promise<Outcome | CargoRefusal> =>
    check(selection).then((report) => ({ selection, report }), refusalOf);
  const isGood = (result: Outcome | CargoRefusal): result is Outcome =>
    !(result instanceof CargoRefusal) && !failsBeyondTheCode(result.report);

  const first = await attempt(selector.whole());
  if (isGood(first)) return first;
  for (const selection of plainerSelections(selector)) {
    const result = await attempt(selection);
    if (isGood(result)) return result;
  }
  if (first instanceof CargoRefusal) throw first;
  return first;
}

/** Undefined when the choice of targets was wrong, or needs what cannot be built, so that the whole must be checked. */
export async function checkNarrowly(
  selection: Selection,
  files: readonly string[],
  check: (selection: Selection) => Promise<CargoReport>,
): Promise<Outcome | undefined> {
  const report = await check(selection).catch(refusalOf);
  if (report instanceof CargoRefusal || failsBeyondTheCode(report)) return undefined;
  const isRead = (file: string): boolean => report.targets.some((target) => target.readsAny([file]));
  return files.every(isRead) || report.targets.some((target) => target.hasErrors) ? { selection, report } : undefined;
}

function plainerSelections(selector: Selector): Selection[] {
  if (selector.user.choosesTargets) return [];
  const why = "since they do not build here. `cargo check --workspace --all-targets` shows why.";
  const defaults = selector.taken.filter((member) => member.isDefault);
  const hasOthers = defaults.length > 0 && defaults.length < selector.taken.length && !selector.user.choosesPackages;
  return [
    { ...selector.whole(false), remark: `Tests, examples and benchmarks were not checked, ${why}` },
    ...(hasOthers
      ? [{ ...selector.whole(false, defaults), remark: `Other members and tests were not checked, ${why}` }]
      : []),
  ];
}
