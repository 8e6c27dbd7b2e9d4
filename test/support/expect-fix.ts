import { expect } from "vitest";
import { applyEdits, type Texts } from "../../diagnostics/src/compiler/edits";
import { errorsOf } from "../../diagnostics/src/compiler/problem";
import { diagnose } from "../../diagnostics/src/diagnosis/diagnosis";
import { candidatesFor } from "../../diagnostics/src/fixes/candidates";
import { answers, type FixRule } from "../../diagnostics/src/fixes/fix";
import { rankFixes } from "../../diagnostics/src/repair/rank";
import { RULES } from "../../diagnostics/src/fixes/rules/all-rules";
import { judge } from "../../diagnostics/src/repair/verdict";
import { checkProgram, filesOf, rustParser, type Program } from "./rustc";

interface Example {
  before: Program;
  /** The rule under test. Without one, all rules and the compiler's suggestions compete. */
  rule?: FixRule;
  edition?: string;
}

export function rethrow(_rule: unknown, error: unknown): never {
  throw error;
}

/** A trial of one program on the real compiler. */
export function trialOf(program: Program, edition?: string) {
  return async (changed: Texts) =>
    (await checkProgram(Object.fromEntries([...filesOf(program), ...changed]), { edition })).problems;
}

/** The candidates for a program's first error, or for the first that the rule answers. */
async function candidatesOf({ before, rule, edition }: Example) {
  const checked = await checkProgram(before, { edition });
  const errors = errorsOf(checked.problems);
  const problem = errors.find((error) => !rule || answers(rule, diagnose(error, checked.sources)));
  const found = errors.map((error) => error.rendered).join("");
  if (!problem) throw new Error(`The program has no error that ${rule?.name ?? "a rule"} answers.\n${found}`);
  const asked = rule ? { ...problem, suggestions: [] } : problem;
  const candidates = candidatesFor(asked, checked, await rustParser(), rule ? [rule] : RULES, rethrow);
  return { checked, problem, candidates };
}

/**
 * The best fix for the first error must turn `before` into `after`, and compile. Every other fix that compiles is a
 * surplus, and must be named by its title in `others`, best first.
 */
export async function expectFix(
  example: Example & { after: Program; title?: string; others?: string[]; scaffold?: boolean; doubt?: RegExp },
) {
  const { before, after, edition, title, others = [], scaffold = false } = example;
  const { checked, problem, candidates } = await candidatesOf(example);
  const fixes = [];
  for (const candidate of candidates) {
    const changed = applyEdits(checked.sources.read, candidate.edits);
    const problems = await trialOf(before, edition)(changed);
    fixes.push({ ...judge(candidate, problem, checked.problems, problems), changed, problems });
  }
  const [best, ...rest] = rankFixes(fixes).filter((fix) => fix.verdict === "compiles");
  if (!best) {
    const tried = fixes.map((fix) =>
      [fix.title, ...fix.changed.values(), errorsOf(fix.problems)[0]?.rendered].join("\n"),
    );
    throw new Error(`No fix compiles.\n${problem.rendered}\n${tried.join("\n")}`);
  }
  expect(Object.fromEntries([...filesOf(before), ...best.changed])).toEqual(
    Object.fromEntries([...filesOf(before), ...filesOf(after)]),
  );
  expect(rest.map((fix) => fix.title)).toEqual(others);
  expect(best.standing === "scaffold").toBe(scaffold);
  if (example.doubt) expect(best.doubt).toMatch(example.doubt);
  if (title !== undefined) expect(best.title).toBe(title);
}

/** The program has an error of one of the rule's kinds, and the rule proposes nothing for it. */
export async function expectSilent(example: Example & { rule: FixRule }) {
  const { candidates } = await candidatesOf(example);
  expect(candidates.map((candidate) => candidate.title)).toEqual([]);
}
