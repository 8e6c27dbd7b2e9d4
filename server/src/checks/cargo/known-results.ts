import { distinctPackages } from "../../dependencies/built-packages";
import type { Focus } from "../project";
import { isLeaf } from "./layout/members";
import { unitKey, type CheckedTarget } from "./output/checked-target";
import type { CargoReport } from "./output/report";
import type { Selection, Selector } from "./selection";

/** What the checks so far have shown, and which still holds. A check of a few targets leaves the others' results standing. */
export interface KnownResults extends CargoReport {
  /** The root files of the targets that cargo was asked for. */
  selected: ReadonlySet<string>;
  /** Whether those are all that a whole check takes. */
  isWhole: boolean;
  /** The files that the checks were for. */
  askedFor: ReadonlySet<string>;
}

export function isSelected({ targets }: Selection, rootFile: string): boolean {
  return targets?.some((target) => target.rootFile === rootFile) ?? true;
}

export function withReport(
  earlier: KnownResults | undefined,
  report: CargoReport,
  { selection, selector, focus }: { selection: Selection; selector: Selector; focus: Focus | undefined },
): KnownResults {
  const all = selector.taken.flatMap((member) => member.targets.map((target) => target.rootFile));
  if (!selection.targets) return { ...report, selected: new Set(all), isWhole: true, askedFor: new Set() };

  const others = earlier?.targets.filter(({ unit }) => unit.isOwn && !isSelected(selection, unit.rootFile)) ?? [];
  const outdated = others.filter((target) => target.isOutdated);
  // What uses an outdated library is outdated too.
  const base = outdated.every(({ unit }) => isLeaf(unit.kind)) ? earlier : undefined;
  const kept = base ? others.filter((target) => !outdated.includes(target)) : [];
  const isGone = (file: string): boolean => outdated.some((target) => target.files.has(file));
  const selected = new Set([
    ...[...(base?.selected ?? [])].filter((rootFile) => !outdated.some(({ unit }) => unit.rootFile === rootFile)),
    ...selection.targets.map((target) => target.rootFile),
  ]);
  return {
    targets: merged(kept, report.targets),
    scripts: [...new Map([...(base?.scripts ?? []), ...report.scripts].map((run) => [run.outDirectory, run])).values()],
    packages: distinctPackages([...(earlier?.packages ?? []), ...report.packages]),
    remarks: report.remarks,
    selected,
    isWhole: all.every((rootFile) => selected.has(rootFile)),
    askedFor: new Set([...[...(base?.askedFor ?? [])].filter((file) => !isGone(file)), ...(focus?.files ?? [])]),
  };
}

/** A library that passed as a dependency was not checked as a test, so its earlier result says more. */
function merged(kept: readonly CheckedTarget[], fresh: readonly CheckedTarget[]): CheckedTarget[] {
  const byKey = new Map(kept.map((target) => [unitKey(target.unit), target]));
  for (const target of fresh) {
    const old = byKey.get(unitKey(target.unit));
    if (!old || target.hasErrors || old.outputs.length === 0 || old.unit.kind !== "lib")
      byKey.set(unitKey(target.unit), target);
  }
  return [...byKey.values()];
}
