import { errorsOf } from "../../../diagnostics/src/compiler/problem";
import { leadingErrors, tryFixes } from "../checks/findings";
import { loadFixFinder } from "../checks/fix-finder";
import { PackedGuides } from "../guides/packed-guides";
import { Catalog } from "../registry/catalog";
import { Failure } from "../system/failure";
import type { Format } from "./formats/names";
import type { Report } from "./formats/report";
import { inertLine } from "./formats/workflow-commands";
import { remark } from "./open-catalog";
import { openCheck, type CheckOptions } from "./open-check";

type Options = CheckOptions & { warnings?: boolean; fixes?: boolean; format?: Format };

const PRINTERS: Record<Format, () => Promise<{ print(report: Report): void | Promise<void> }>> = {
  human: () => import("./formats/human"),
  json: () => import("./formats/json"),
  sarif: () => import("./formats/sarif"),
  github: () => import("./formats/github"),
};

export async function run([given = "."]: readonly string[], options: Options): Promise<number> {
  const { json, format = json ? "json" : "human" } = options;
  if (json && format !== "json") throw new Failure(`--json and --format ${format} ask for two formats. Give one.`);
  if (format === "human" || format === "json") return check(given, options, format, remark);
  // A runner obeys workflow commands on standard error too.
  return check(given, options, format, (line) => remark(`errata: ${inertLine(line)}`)).catch((error: unknown) => {
    if (error instanceof Error) error.message = inertLine(error.message);
    throw error;
  });
}

async function check(given: string, options: Options, format: Format, log: Report["log"]): Promise<number> {
  const [open, finder, printer] = await Promise.all([
    openCheck(given, options),
    loadFixFinder(log),
    PRINTERS[format](),
  ]);
  const { analysis, signal } = open;
  const errors = errorsOf(analysis.problems);
  for (const notice of analysis.problems) if (notice.cut) log(notice.message);
  const withFixes = !!options.fixes && format !== "json";
  if (withFixes) {
    const round = { signal, oneIsEnough: format === "github" };
    const obstacle = await tryFixes(analysis, finder, leadingErrors(analysis, finder), round);
    if (obstacle) log(obstacle);
    for (const reason of new Set(errors.flatMap((error) => analysis.whyUntried(error)))) log(reason);
  }
  const withWarnings = !!options.warnings;
  const shown = withWarnings ? analysis.problems.filter((problem) => !problem.cut) : errors;
  const [guides, catalog] = [new PackedGuides(), new Catalog()];
  await printer.print({ open, finder, guides, catalog, given, shown, withFixes, withWarnings, log });
  for (const notice of analysis.check.notices()) log(notice);
  return errors.length > 0 || open.whyNotCompiled ? 1 : 0;
}
