import { withoutControls } from "../../../diagnostics/src/render/plain-text";
import { painter } from "../../../diagnostics/src/render/terminal-style";
import { testsText } from "../../../diagnostics/src/repair/test-report";
import type { TestedRepair } from "../../../diagnostics/src/repair/tested-repair";
import { loadFixFinder } from "../checks/fix-finder";
import { planRewrites, writeRewrites } from "../checks/write-edits";
import { wantsColour } from "./explanation-text";
import { diffOf, findRepair, repairJson, repairLines, type RepairOptions } from "./find-repair";
import { remark } from "./open-catalog";
import { openCheck, type CheckOptions } from "./open-check";
import { listUntried } from "./untried-fixes";

type FixOptions = CheckOptions & RepairOptions & { write?: boolean };

export async function run([given = "."]: readonly string[], options: FixOptions): Promise<number> {
  const [open, finder] = await Promise.all([openCheck(given, options), loadFixFinder(remark)]);
  const { analysis, nameOf } = open;
  const repair = await findRepair(open, finder, options, (step) => {
    if (step === "tests" && process.stderr.isTTY) remark("Running the tests");
  });
  if (!open.whyNotCompiled) analysis.check.notices().forEach(remark);
  if (typeof repair === "string") return listUntried(open, finder, repair, options.json);
  const { compiles, guesses, untried, edits, remaining, tests } = repair;
  for (const finding of new Set(remaining.flatMap((problem) => problem.finding ?? []))) remark(finding);
  const rewrites = planRewrites(analysis.sources, edits);
  const diff = diffOf(rewrites, nameOf);
  const isHeldBack = tests.outcome === "failed";
  if (options.write && !isHeldBack) writeRewrites(rewrites);

  if (options.json) {
    process.stdout.write(`${JSON.stringify(repairJson(repair, diff, options), null, 2)}\n`);
  } else {
    process.stdout.write(process.stdout.isTTY ? forTerminal(diff) : diff);
    repairLines(repair, nameOf).forEach(remark);
    const mayAdd = !options.addDependencies && untried.some(({ newPackage }) => newPackage);
    const hints = [
      guesses.length > 0 && "Add --guess to use the guesses too.",
      mayAdd && "Add --add-dependencies to download and try the new packages.",
    ];
    remark([closingLine(repair, options), ...hints].filter(Boolean).join(" "));
  }
  return compiles && !isHeldBack ? 0 : 1;
}

/** A piped diff keeps every byte so that it applies. On a terminal the user's text must not act as escapes. */
function forTerminal(diff: string): string {
  const paint = painter(wantsColour());
  const tone = (line: string): "green" | "red" | "plain" => {
    if (line.startsWith("+")) return "green";
    return line.startsWith("-") ? "red" : "plain";
  };
  return withoutControls(diff)
    .split("\n")
    .map((line) => paint(tone(line), line))
    .join("\n");
}

function closingLine({ compiles, steps, tests, rejected }: TestedRepair, { write, test }: FixOptions): string {
  if (steps.length === 0 && rejected.length > 0) return "No repair passes the tests, so nothing was changed.";
  if (steps.length === 0)
    return compiles ? "There are no errors to fix." : "No sound repair was found. `errata check` explains the errors.";
  const tested = test ? `, ${testsText(tests)}` : "";
  if (tests.outcome === "failed")
    return `With these changes the code compiles, but ${testsText(tests)}. Nothing was written; to write them, leave out --test.`;
  if (write)
    return compiles ? `Written. The code compiles${tested || " now"}.` : `Written. Some errors remain${tested}.`;
  const result = compiles ? "With these changes the code compiles" : "These changes repair only some errors";
  return `${result}${tested}. Add --write to apply them.`;
}
