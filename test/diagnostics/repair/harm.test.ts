import path from "node:path";
import { test } from "vitest";
import { describeOutcome, outcomeOfCase } from "../../support/case-outcome";
import { CASES, loadCases } from "../../support/cases";
import { rethrow } from "../../support/expect-fix";

/**
 * Only their assertions tell these from programs in which the same edit is right, so they are written wrong; docs/limits.md
 * says so. They are expected to fail, so that the list cannot go stale.
 */
const WITHOUT_A_CUE = ["traits/derived-equality-of-fractions"];

for (const program of loadCases(path.join(CASES, "harm"))) {
  const isKnownMiss = WITHOUT_A_CUE.includes(program.name);
  test.concurrent(
    `${isKnownMiss ? "cannot see the harm in" : "does no harm to"} ${program.name}`,
    async ({ expect }) => {
      const outcome = await outcomeOfCase(program, { guesses: "none", onRuleFailure: rethrow });
      expect(outcome.result === "wrong", describeOutcome(outcome)).toBe(isKnownMiss);
    },
  );
}
