import { applyEdits, editsOverlap, type Texts } from "../../../diagnostics/src/compiler/edits";
import type { Edit } from "../../../diagnostics/src/compiler/problem";
import { withSettledLock } from "../black-box/crate-project";
import { changedFiles } from "../black-box/differences";
import type { ErrataCommand, Repair } from "../black-box/errata-command";
import { damageToManifests, needlessFeature } from "./manifests";
import type { Subject, Verdict } from "./subject";

export interface Outcome extends Verdict {
  subject: Subject;
  repair: Repair;
  /** On the compiler's own suggestions. */
  baseline?: Verdict;
}

const MOST_ROUNDS = 6;

export async function verdictOn(subject: Subject, repaired: Texts): Promise<Verdict> {
  if (changedFiles(subject.broken, repaired).length === 0) return { result: "left" };
  const fault = damageToManifests(subject.broken, repaired) ?? (await needlessFeature(subject, repaired));
  if (fault) return { result: "wrong", fault };
  return (await subject.judge.check(repaired)).passes ? subject.verdictOn(repaired) : { result: "left" };
}

/** For each error its machine-applicable suggestion, or else its first without a placeholder, round after round. */
async function withSuggestions({ broken, judge }: Subject) {
  let files = broken;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { suggestions } = await judge.check(files);
    const answered = new Set<number>();
    const edits: Edit[] = [];
    for (const suggestion of suggestions.toSorted(
      (a, b) => Number(b.machineApplicable) - Number(a.machineApplicable),
    )) {
      if (answered.has(suggestion.error)) continue;
      answered.add(suggestion.error);
      const isRepeat = suggestion.edits.some((edit) =>
        edits.some(({ file, start }) => file === edit.file && start === edit.start),
      );
      if (!isRepeat && !editsOverlap([...edits, ...suggestion.edits])) edits.push(...suggestion.edits);
    }
    if (edits.length === 0) break;
    const before = files;
    files = new Map([...before, ...applyEdits((file) => before.get(file), edits)]);
  }
  return files;
}

export async function baselineOf(subject: Subject) {
  return verdictOn(subject, await withSuggestions(subject));
}

/** Errata gets the project with the lock file that its user would have. */
export async function outcomeOf(subject: Subject, errata: ErrataCommand, flags: string[] = []): Promise<Outcome> {
  const { folder, assets } = subject.judge;
  const settled = await withSettledLock(folder, { files: subject.broken, assets });
  folder.lay(subject.broken, settled);
  const repair = await errata.fix(
    folder,
    ["--add-dependencies", ...flags].filter((flag) => errata.has(flag)),
  );
  return { subject, repair, ...(await verdictOn(subject, repair.files)) };
}
