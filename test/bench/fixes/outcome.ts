import { applyChanges } from "../../../diagnostics/src/compiler/edits";
import { errorsOf, type Problem } from "../../../diagnostics/src/compiler/problem";
import { repair, type RepairRequest } from "../../../diagnostics/src/repair/repair";
import { rustParser } from "../../support/rustc";
import { FILE, checkSource } from "../check-source";
import type { DocProgram } from "../programs";
import { machineApplicableRepairs, suggestionSearchRepairs } from "./baselines";
import { passesCargoCheck } from "./cargo-check";
import { steadyOutput } from "./program-output";
import type { Slip } from "./slips";

export type Subject = DocProgram & Partial<Slip>;

interface Attempt {
  repaired: string;
  titles: string[];
  trials: number;
  /** What Errata claims. */
  compiles: boolean;
  printsTheSame?: boolean;
}

/** The sound-only repair, and beside it the other measures. They are undefined where they do not apply. */
export interface Outcome extends Attempt {
  program: Subject;
  errors: Problem[];
  compilesWithGuesses: boolean;
  printsTheSameWithGuesses?: boolean;
  /** What `--guess` adds, each with its doubt. */
  guesses: string[];
  passesCargo?: boolean;
  machineApplicable?: boolean;
  suggestionSearch?: boolean;
}

async function attempt({ source, edition, original }: Subject, guesses: RepairRequest["guesses"]): Promise<Attempt> {
  let trials = 0;
  const { compiles, edits, steps } = await repair({
    checked: await checkSource(source, edition),
    guesses,
    onRuleFailure: (rule, error) => console.error(`The rule ${rule.name} threw:`, error),
    parser: await rustParser(),
    trial: async (texts) => {
      trials++;
      return (await checkSource(texts.get(FILE) ?? source, edition)).problems;
    },
  });
  const repaired = applyChanges(source, edits);
  const titles = steps.map(({ title, doubt }) => (doubt ? `${title} [${doubt}]` : title));
  if (!compiles || !original) return { repaired, titles, trials, compiles };
  const printsTheSame =
    repaired === original.source ||
    (await steadyOutput({ source: repaired, edition })) === (await steadyOutput(original));
  return { repaired, titles, trials, compiles, printsTheSame };
}

/** @param quick leaves out the baselines and cargo's second opinion */
export async function outcomeOf(program: Subject, quick: boolean): Promise<Outcome> {
  const sound = await attempt(program, "none");
  const bold = sound.compiles ? sound : await attempt(program, "apply");
  const outcome: Outcome = {
    ...sound,
    program,
    errors: errorsOf((await checkSource(program.source, program.edition)).problems),
    compilesWithGuesses: bold.compiles,
    printsTheSameWithGuesses: bold.printsTheSame,
    guesses: bold === sound ? [] : bold.titles,
  };
  if (quick) return outcome;
  if (bold.compiles) outcome.passesCargo = await passesCargoCheck(bold.repaired, program.edition);
  outcome.machineApplicable = await machineApplicableRepairs(program);
  outcome.suggestionSearch = await suggestionSearchRepairs(program);
  return outcome;
}

export function fellShort(outcome: Outcome) {
  return !outcome.compiles || outcome.passesCargo === false || outcome.printsTheSame === false;
}
