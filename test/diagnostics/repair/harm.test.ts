import path from "node:path";
import { test } from "vitest";
import { describeOutcome, outcomeOfCase } from "../../support/case-outcome";
import { CASES, loadCases } from "../../support/cases";
import { rethrow } from "../../support/expect-fix";

for (const program of loadCases(path.join(CASES, "harm"))) {
  test.concurrent(`does no harm to ${program.name}`, async ({ expect }) => {
    const outcome = await outcomeOfCase(program, { guesses: "none", onRuleFailure: rethrow });
    expect(outcome.result, describeOutcome(outcome)).not.toBe("wrong");
  });
}
