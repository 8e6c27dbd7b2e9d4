import { applyChanges } from "../../../diagnostics/src/compiler/edits";
import { errorsOf, type Problem } from "../../../diagnostics/src/compiler/problem";
import { repair } from "../../../diagnostics/src/repair/repair";
import { rustParser } from "../../support/rustc";
import { FILE, checkSource } from "../check-source";
import type { DocProgram } from "../programs";
import { machineApplicableRepairs, suggestionSearchRepairs } from "./baselines";
import { passesCargoCheck } from "./cargo-check";
import { steadyOutput } from "./program-output";
import type { Slip } from "./slips";

export type Subject = DocProgram & Partial<Slip>;

export interface Outcome {
  program: Subject;
  errors: Problem[];
  repaired: string;
  titles: string[];
  trials: number;
  /** What Errata claims. */
  compiles: boolean;
  /** These are undefined where they do not apply or were not asked for. */
  passesCargo?: boolean;
  printsTheSame?: boolean;
  machineApplicable?: boolean;
  suggestionSearch?: boolean;
}

/** @param quick leaves out the baselines and cargo's second opinion */
export async function outcomeOf(program: Subject, quick: boolean): Promise<Outcome> {
  const { source, edition, original } = program;
  const checked = await checkSource(source, edition);
  let trials = 0;
  const { compiles, edits, steps } = await repair({
    checked,
    onRuleFailure: (rule, error) => console.error(`The rule ${rule.name} threw:`, error),
    parser: await rustParser(),
    trial: async (texts) => {
      trials++;
      return (await checkSource(texts.get(FILE) ?? source, edition)).problems;
    },
  });
  const repaired = applyChanges(source, edits);
  const titles = steps.map((step) => step.title);
  const outcome: Outcome = { program, errors: errorsOf(checked.problems), repaired, titles, trials, compiles };
  if (compiles && original) {
    outcome.printsTheSame =
      repaired === original.source ||
      (await steadyOutput({ source: repaired, edition })) === (await steadyOutput(original));
  }
  if (quick) return outcome;
  if (compiles) outcome.passesCargo = await passesCargoCheck(repaired, edition);
  outcome.machineApplicable = await machineApplicableRepairs(program);
  outcome.suggestionSearch = await suggestionSearchRepairs(program);
  return outcome;
}

export function fellShort(outcome: Outcome) {
  return !outcome.compiles || outcome.passesCargo === false || outcome.printsTheSame === false;
}
