/** What the user's tests say of a fix. */
export interface TestReport {
  outcome: "passed" | "failed" | "not run";
  passed: number;
  /** `failedBefore` is absent where no earlier version could be tested. */
  failures: { name: string; failedBefore?: boolean }[];
  /** Why no test gave a result, where some should have. */
  obstacle?: string;
}

export const NOT_RUN: TestReport = { outcome: "not run", passed: 0, failures: [] };

const MOST_NAMED = 3;

/** Whether the tests speak against the fix. One that failed before the user's change does not. */
export function blamesFix({ outcome, failures }: TestReport): boolean {
  return outcome === "failed" && (failures.length === 0 || failures.some(({ failedBefore }) => !failedBefore));
}

/** "41 tests pass", "no test ran", or which tests fail. */
export function testsText({ outcome, passed, failures, obstacle }: TestReport): string {
  if (outcome === "passed") return passed === 1 ? "1 test passes" : `${passed} tests pass`;
  if (failures.length === 0) return obstacle ?? "no test ran";
  const past = (failedBefore: boolean | undefined): string => {
    if (failedBefore === undefined) return "there is no earlier version to compare with";
    return failedBefore ? "it failed before your change too" : "it did not before your change";
  };
  const named = failures
    .toSorted((a, b) => Number(a.failedBefore) - Number(b.failedBefore))
    .slice(0, MOST_NAMED)
    .map(({ name, failedBefore }) => `\`${name}\` fails (${past(failedBefore)})`);
  const more = failures.length - named.length;
  return [...named, ...(more > 0 ? [`${more} more ${more === 1 ? "fails" : "fail"}`] : [])].join(", ");
}
