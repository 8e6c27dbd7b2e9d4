import { diffArrays, structuredPatch } from "diff";
import { applyEdits, type Texts } from "../../diagnostics/src/compiler/edits";
import { errorsOf } from "../../diagnostics/src/compiler/problem";
import { repair, type RepairRequest } from "../../diagnostics/src/repair/repair";
import { checkCase, failureOf, type Cache } from "./case-compiler";
import { withRightRepair, type Case } from "./cases";
import { rustParser } from "./rustc";

export interface CaseOutcome {
  program: Case;
  /** "left" is an unchanged program, or a partial repair that does no harm. */
  result: "right" | "left" | "wrong";
  /** What is wrong with a wrong one. */
  failure: string | null;
  compiles: boolean;
  repaired: Texts;
  titles: string[];
  trials: number;
}

interface Options extends Partial<RepairRequest> {
  cache?: Cache;
}

/** Repairs a case in this process, and judges the result by its assertions. */
export async function outcomeOfCase(program: Case, options: Options = {}): Promise<CaseOutcome> {
  const attempt = await repairCase(program, options);
  const failure = attempt.compiles
    ? await failureOf(attempt.repaired, options.cache)
    : await harmOfPartial(program, attempt.repaired, options.cache);
  const unlessWrong = attempt.compiles ? "right" : "left";
  return { program, ...attempt, failure, result: failure === null ? unlessWrong : "wrong" };
}

async function repairCase({ name, files }: Case, { cache, ...request }: Options) {
  const checked = await checkCase(files, cache);
  if (errorsOf(checked.problems).length === 0) throw new Error(`The case ${name} compiles as it is.`);
  let trials = 0;
  const { compiles, edits, steps } = await repair({
    checked,
    parser: await rustParser(),
    trial: async (changed) => {
      trials++;
      return (await checkCase(new Map([...files, ...changed]), cache)).problems;
    },
    onRuleFailure: (rule, error) => console.error(`The rule ${rule.name} threw on ${name}:`, error),
    ...request,
  });
  const repaired = new Map([...files, ...applyEdits(checked.sources.read, edits)]);
  return { compiles, repaired, titles: steps.map((step) => step.title), trials };
}

/** A partial repair is harmless if it is a part of the right one, or if the right one can still finish it. */
export async function harmOfPartial(program: Case, partial: Texts, cache?: Cache) {
  const right = withRightRepair(program);
  const detour = distance(program.files, partial) + distance(partial, right) - distance(program.files, right);
  if (detour === 0) return null;
  const failure = await failureOf(withRightRepair(program, partial), cache);
  return failure && `The right repair cannot finish this partial one. ${failure}`;
}

/** The number of words and marks to add or remove. */
function distance(from: Texts, to: Texts) {
  const tokens = (files: Texts) => [...files.values()].join("\n").match(/\w+|\S/g) ?? [];
  const changes = diffArrays(tokens(from), tokens(to)).filter(({ added, removed }) => added || removed);
  return changes.reduce((sum, { value }) => sum + value.length, 0);
}

export function changedLines(before: Texts, after: Texts) {
  return [...after]
    .flatMap(([file, text]) => structuredPatch("", "", before.get(file) ?? "", text, "", "", { context: 0 }).hunks)
    .flatMap((hunk) => hunk.lines);
}

/** The note, the steps, the changed lines and the failure, for a person to read. */
export function describeOutcome({ program, repaired, titles, failure }: CaseOutcome) {
  const steps = titles.map((title) => `step: ${title}`);
  return [program.note, ...steps, ...changedLines(program.files, repaired), failure ?? ""].join("\n").trim();
}
