import { errorsOf, type Edit } from "../compiler/problem";
import { outcomeKey } from "../fixes/candidate-list";
import type { Repair, RepairStep } from "./repair";
import { blamesFix, NOT_RUN, type TestReport } from "./test-report";
import { remembering, wholeRepair, type WholeRepairRequest } from "./whole-repair";

export interface TestedRepair extends Repair {
  tests: TestReport;
  /** The repairs that compile, and that the tests spoke against. */
  rejected: { steps: RepairStep[]; tests: TestReport }[];
}

export type RunTests = (edits: readonly Edit[]) => Promise<TestReport>;

const MOST_TEST_RUNS = 5;
const MOST_SEARCHES = 12;

/** The first repair that the tests do not speak against. Without one, it has no edits. */
export async function testedRepair(request: WholeRepairRequest, runTests: RunTests): Promise<TestedRepair> {
  const shared = { ...request, trial: remembering(request.trial) };
  const found = await firstPassing(shared, runTests);
  if (found.guesses.length === 0) return found;
  // The guesses are still left, but the tests choose which ones are listed.
  const bold = await firstPassing({ ...shared, guesses: "apply" }, runTests);
  const guesses = bold.steps.filter(({ standing }) => standing === "guess");
  return bold.tests.outcome === "passed" && guesses.length > 0 ? { ...found, guesses } : found;
}

async function firstPassing(request: WholeRepairRequest, runTests: RunTests): Promise<TestedRepair> {
  const { sources, problems } = request.checked;
  const rejected: TestedRepair["rejected"] = [];
  const tested = new Set<string>();
  const waiting: ReadonlySet<string>[] = [new Set()];
  let [errorsLeft, guesses] = [Infinity, [] as RepairStep[]];
  for (const [searches, titles] of waiting.entries()) {
    if (rejected.length >= MOST_TEST_RUNS || searches >= MOST_SEARCHES) break;
    const repair = await wholeRepair({ ...request, rejected: titles });
    if (guesses.length === 0) ({ guesses } = repair);
    const key = outcomeKey(repair.edits, sources);
    // Leaving an error, so that no test can run, is no answer to a test that fails.
    if (tested.has(key) || repair.remaining.length > errorsLeft) continue;
    tested.add(key);
    const tests = repair.edits.length > 0 ? await runTests(repair.edits) : NOT_RUN;
    if (!blamesFix(tests)) return { ...repair, tests, rejected };
    rejected.push({ steps: repair.steps, tests });
    errorsLeft = repair.remaining.length;
    const suspects = repair.steps.toSorted((a, b) => Number(a.standing === "sound") - Number(b.standing === "sound"));
    waiting.push(...[...new Set(suspects.map(({ title }) => title))].map((title) => new Set([...titles, title])));
  }
  const remaining = errorsOf(problems);
  const tests = rejected[0]?.tests ?? NOT_RUN;
  return { compiles: remaining.length === 0, steps: [], guesses, untried: [], edits: [], remaining, tests, rejected };
}
