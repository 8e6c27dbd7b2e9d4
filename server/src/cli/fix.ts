import path from "node:path";
import type { Problem } from "../../../diagnostics/src/compiler/problem";
import { withoutControls } from "../../../diagnostics/src/render/plain-text";
import { problemLine } from "../../../diagnostics/src/render/problem-line";
import { painter } from "../../../diagnostics/src/render/terminal-style";
import { unifiedDiff } from "../../../diagnostics/src/render/unified-diff";
import { loadFixFinder } from "../checks/fix-finder";
import { planRewrites, writeRewrites } from "../checks/write-edits";
import { Failure } from "../system/failure";
import { wantsColour } from "./explanation-text";
import { remark } from "./open-catalog";
import { openCheck, type CheckOptions } from "./open-check";
import { listUntried } from "./untried-fixes";

export async function run(
  [given = "."]: readonly string[],
  options: CheckOptions & { write?: boolean; guess?: boolean },
): Promise<number> {
  const [open, finder] = await Promise.all([openCheck(given, options), loadFixFinder(remark)]);
  if (open.whyNotCompiled) return listUntried(open, finder, open.whyNotCompiled, options.json);
  const { analysis, onlyFile, signal, nameOf } = open;
  const repairing = finder.repair({
    checked: analysis,
    guesses: options.guess ? "apply" : "list",
    trial: (changed) => analysis.trial(changed, { signal }),
    inScope: (problem) => onlyFile === undefined || problem.file === onlyFile,
  });
  const repair = await repairing.catch((error: unknown) => (error instanceof Failure ? error : Promise.reject(error)));
  analysis.check.notices().forEach(remark);
  if (repair instanceof Failure) return listUntried(open, finder, repair.message, options.json);
  const { compiles, steps, guesses, edits, remaining } = repair;
  for (const finding of new Set(remaining.flatMap((problem) => problem.finding ?? []))) remark(finding);
  const rewrites = planRewrites(analysis.sources, edits);
  const patchName = (file: string): string => nameOf(file).split(path.sep).join("/").replace(/^\//, "");
  const diff = rewrites.map(({ file, before, after }) => unifiedDiff(patchName(file), before, after)).join("");
  if (options.write) writeRewrites(rewrites);

  if (options.json) {
    const brief = ({ code, message, file, line, column }: Problem): object => ({ code, message, file, line, column });
    process.stdout.write(
      `${JSON.stringify({ compiles, fixes: steps, guesses, diff, remaining: remaining.map(brief) }, null, 2)}\n`,
    );
  } else {
    process.stdout.write(process.stdout.isTTY ? forTerminal(diff) : diff);
    for (const { code, title, cost, doubt } of steps) {
      remark(
        doubt === undefined
          ? `${code ?? "error"}: ${title} (${cost})`
          : `${code ?? "error"}, a guess: ${title}. Check: ${doubt}`,
      );
    }
    for (const problem of remaining) remark(`Remains: ${problemLine(problem, nameOf)}`);
    for (const { file, line, title, doubt } of guesses)
      remark(`A guess was left: ${nameOf(file)}:${line}: ${title}. Check: ${doubt}`);
    const hint = guesses.length > 0 ? " Add --guess to use the guesses too." : "";
    remark(closingLine(compiles, steps.length > 0, options.write ?? false) + hint);
  }
  return compiles ? 0 : 1;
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

function closingLine(compiles: boolean, hasChanges: boolean, written: boolean): string {
  if (!hasChanges)
    return compiles ? "There are no errors to fix." : "No sound repair was found. `errata check` explains the errors.";
  if (written) return compiles ? "Written. The code compiles now." : "Written. Some errors remain.";
  return `${compiles ? "With these changes the code compiles." : "These changes repair only some errors."} Add --write to apply them.`;
}
