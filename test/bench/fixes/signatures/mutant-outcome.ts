import path from "node:path";
import { applyEdits, type Texts } from "../../../../diagnostics/src/compiler/edits";
import type { RepairRequest } from "../../../../diagnostics/src/repair/repair";
import { Analysis } from "../../../../server/src/checks/analysis";
import { loadFixFinder } from "../../../../server/src/checks/fix-finder";
import { openProject } from "../../../../server/src/checks/locate-project";
import { DEFAULT_SETTINGS } from "../../../../server/src/workspace/settings";
import { changedLines } from "../../../support/case-outcome";
import type { Judged } from "../judged-table";
import type { CrateCopy } from "./crate-copy";
import { withoutLifetimes } from "./without-lifetimes";
import type { Mutant } from "./mutants";

/** Repairs the mutant as `errata fix` does, and has plain cargo judge the result. */
export async function outcomeOfMutant(
  copy: CrateCopy,
  mutant: Mutant,
  guesses: RepairRequest["guesses"],
): Promise<Judged> {
  const broken = new Map([[mutant.file, mutant.source]]);
  const { compiles, changed, titles, trials } = await copy.withChanges(broken, () =>
    repairProject(copy.folder, guesses),
  );
  const repaired = new Map([...broken, ...changed]);
  const onlyLifetimes = [...repaired].every(
    ([file, text]) => withoutLifetimes(text) === withoutLifetimes(copy.originals.get(file) ?? ""),
  );
  const failure = compiles ? await failureOf(copy, repaired, onlyLifetimes) : null;
  const unlessWrong = compiles ? "right" : "left";
  const diff = [
    "seeded:",
    ...changedLines(copy.originals, broken),
    ...titles.map((title) => `step: ${title}`),
    ...changedLines(new Map([...copy.originals, ...broken]), changed),
    failure ?? "",
  ];
  return {
    name: mutant.name,
    kind: mutant.kind,
    result: failure ? "wrong" : unlessWrong,
    onlyLifetimes: compiles && onlyLifetimes,
    trials,
    parts: {
      errors: mutant.errors.map(({ code, message }) => `${code ?? "error"}: ${message}`).join("\n"),
      diff: diff.join("\n"),
    },
  };
}

async function repairProject(folder: string, guesses: RepairRequest["guesses"]) {
  const finder = await loadFixFinder(console.error);
  const project = await openProject(path.join(folder, "Cargo.toml"), DEFAULT_SETTINGS);
  try {
    const analysis = new Analysis(await project.check());
    let trials = 0;
    const { compiles, edits, steps } = await finder.repair({
      checked: analysis,
      guesses,
      trial: (changed) => {
        trials++;
        return analysis.trial(changed);
      },
    });
    const inPackage = (file: string) => path.relative(folder, file).replaceAll(path.sep, "/");
    const texts = applyEdits((file) => analysis.sources.read(file), edits);
    const changed = new Map([...texts].map(([file, text]) => [inPackage(file), text]));
    return { compiles, changed, titles: steps.map(({ title }) => title), trials };
  } finally {
    project.dispose();
  }
}

async function failureOf(copy: CrateCopy, repaired: Texts, onlyLifetimes: boolean) {
  const [error] = await copy.errorsWith(repaired);
  if (error) return `cargo rejects it: ${error.message}`;
  if (onlyLifetimes || (await copy.passesTestsWith(repaired))) return null;
  if (await copy.passesTestsWith(new Map())) return "The crate's tests fail.";
  throw new Error(`The tests of ${copy.crate.name} fail as it is published, so they cannot judge a repair.`);
}
