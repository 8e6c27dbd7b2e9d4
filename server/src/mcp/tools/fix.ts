import * as z from "zod";
import { counted } from "../../../../diagnostics/src/render/counts";
import { testsText } from "../../../../diagnostics/src/repair/test-report";
import type { TestedRepair } from "../../../../diagnostics/src/repair/tested-repair";
import { planRewrites } from "../../checks/write-edits";
import { diffOf, findRepair, repairJson, repairLines, type RepairJson } from "../../cli/find-repair";
import type { OpenCheck } from "../../cli/open-check";
import { untriedJson } from "../../cli/untried-fixes";
import { Bounds, ifAny, oneSentence } from "../bounds";
import { tool, type Answer } from "../tool";

const MOST_LISTED = 10;
const LONGEST_DIFF = 24_000;
const CUT_DIFF = "The diff is only the first part of the repair. Apply it, and call again for the rest.";
const NO_DIFF = "The diff is too long to give. `errata fix --write` in a terminal applies it.";

export const fixTool = tool({
  name: "fix",
  description:
    "Finds a repair for the Rust errors in the saved code, and gives it as a unified diff that the compiler has " +
    "confirmed as a whole. You apply it; no file is changed. It uses only sound fixes, and lists the guesses and " +
    "errors that it leaves. It adds no dependency.",
  input: z.strictObject({
    path: z.string().optional().describe("A package, or a .rs file to mend only its errors. Default: the project."),
    guess: z.boolean().optional().describe("Also use fixes that compile and may not be what was meant."),
    test: z.boolean().optional().describe("Run the project's tests on the repair."),
  }),
  example: { path: "src/lib.rs", guess: false, test: false },
  annotations: { title: "Find a repair", destructiveHint: false, idempotentHint: true, openWorldHint: false },

  run({ path = ".", guess, test }, session, call) {
    session.resolve(path);
    return session.inTurn(call, async ({ current, finder }) => {
      const open = await current(path);
      let trials = 0;
      const repair = await findRepair(open, finder, { guess, test }, (step) =>
        call.report(step === "tests" ? "Running the tests" : `Trial ${++trials}`),
      );
      if (typeof repair !== "string") return answerOf(repair, open, test);
      const bounds = new Bounds();
      const data = bounded(untriedJson(open, finder, repair), open, bounds);
      const lines = [`No fix could be tried. ${oneSentence(repair)}`, "`check` explains the errors."];
      return { lines, data: { ...data, leftOut: bounds.leftOut } };
    });
  },
});

function answerOf(repair: TestedRepair, open: OpenCheck, test: boolean | undefined): Answer {
  const { analysis, nameOf } = open;
  const bounds = new Bounds();
  const whole = diffOf(planRewrites(analysis.sources, repair.edits), nameOf);
  const diff = bounds.firstHunks(whole, LONGEST_DIFF);
  const data = bounded(repairJson(repair, diff, { test }), open, bounds);
  const findings = new Set(repair.remaining.flatMap(({ finding }) => finding ?? []));
  const remarks = [
    ...(diff === whole ? [] : [diff === "" ? NO_DIFF : CUT_DIFF]),
    ...findings,
    ...analysis.check.notices(),
  ];
  const notes = bounds.first("notes", remarks, MOST_LISTED).map(oneSentence);
  const first = <T>(items: T[]): T[] => items.slice(0, MOST_LISTED);
  const listed = {
    ...repair,
    steps: first(repair.steps),
    guesses: first(repair.guesses),
    untried: first(repair.untried),
    remaining: first(repair.remaining),
    rejected: first(repair.rejected),
  };
  const hint = repair.guesses.length > 0 && "Call again with `guess: true` to use the guesses too.";
  return {
    lines: [heading(repair, test), ...repairLines(listed, nameOf).map(oneSentence), hint, ...notes, bounds.sentence],
    diff,
    data: { ...data, notes: ifAny(notes), leftOut: bounds.leftOut },
  };
}

function heading({ compiles, steps, remaining, tests }: TestedRepair, test: boolean | undefined): string {
  const tested = test ? ` Tests: ${oneSentence(testsText(tests))}.` : "";
  if (steps.length === 0) return compiles ? `There are no errors to fix.${tested}` : "No repair was found.";
  const result = compiles ? "the code compiles" : `the code still has ${counted(remaining.length, "error")}`;
  return `With the diff below ${result}. Nothing was written.${tested}`;
}

/** With short lists and texts, and with the files' names as the server gives them. */
function bounded(json: RepairJson, { nameOf }: OpenCheck, bounds: Bounds): Record<string, unknown> {
  const shorten = (key: string, value: unknown): unknown => {
    if (Array.isArray(value)) return bounds.first(key, value, MOST_LISTED);
    if (typeof value !== "string" || key === "diff") return value;
    return key === "file" ? nameOf(value) : oneSentence(value);
  };
  return JSON.parse(JSON.stringify(json, shorten)) as Record<string, unknown>;
}
