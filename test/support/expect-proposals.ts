import { expect } from "vitest";
import { errorsOf } from "../../diagnostics/src/compiler/problem";
import { diagnose } from "../../diagnostics/src/diagnosis/diagnosis";
import { candidatesFor } from "../../diagnostics/src/fixes/candidates";
import { answers, type FixRule } from "../../diagnostics/src/fixes/fix";
import { rethrow } from "./expect-fix";
import { checkProgram, rustParser, type Program } from "./rustc";

interface Example {
  rule: FixRule;
  before: Program;
}

async function errorsFor({ rule, before }: Example) {
  const checked = await checkProgram(before);
  const errors = errorsOf(checked.problems);
  expect(errors).not.toEqual([]);
  return { checked, answered: errors.filter((error) => answers(rule, diagnose(error, checked.sources))) };
}

/** The program has errors that look like the rule's, and none is of a kind that it answers. */
export async function expectOtherKind(example: Example) {
  expect((await errorsFor(example)).answered).toEqual([]);
}

/** The rule's first proposal comes with this doubt, or with none. */
export async function expectDoubt(example: Example & { doubt: string | undefined }) {
  const { checked, answered } = await errorsFor(example);
  const problem = { ...answered[0]!, suggestions: [] };
  const [first] = candidatesFor(problem, checked, await rustParser(), [example.rule], rethrow);
  expect(first).toBeDefined();
  expect(first!.doubt).toBe(example.doubt);
}
