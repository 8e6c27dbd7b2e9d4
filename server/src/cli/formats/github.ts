import { samePlace } from "../../../../diagnostics/src/compiler/spans";
import { shortened } from "../../../../diagnostics/src/render/shortened";
import { verdictText } from "../../../../diagnostics/src/repair/verdict";
import { bestConfirmed, findingsOf, type Finding } from "../../checks/findings";
import { writeJobSummary } from "./job-summary";
import { fixesOf, tally, type Report } from "./report";
import { RepositoryPlaces } from "./repository-places";
import { inertLine, workflowCommand } from "./workflow-commands";

const MOST_PLACES = 10;
/** GitHub cuts a message at 4,096 characters, and the fix comes last. */
const LONGEST_PART = 1000;

export async function print(report: Report): Promise<void> {
  const { open, finder, shown } = report;
  const places = new RepositoryPlaces(open);
  const findings = findingsOf(open.analysis, finder, shown);
  const lines = findings.map((finding) => annotation(report, finding, places));
  if (open.whyNotCompiled) lines.push(workflowCommand("error", { title: "Not compiled" }, open.whyNotCompiled));
  process.stdout.write([...lines, `errata: ${inertLine(tally(report))}\n`].join("\n"));
  const summary = process.env.GITHUB_STEP_SUMMARY;
  if (summary) await writeJobSummary(summary, report, findings, places);
}

function annotation(report: Report, finding: Finding, places: RepositoryPlaces): string {
  const { problem, sentence } = finding;
  const { file, region } = places.placeOf(problem);
  const { startLine: line, endLine = line, startColumn, endColumn } = region;
  // GitHub takes columns only within one line.
  const columns = line === endLine ? { col: startColumn, endColumn } : {};
  const [headline = ""] = problem.message.split("\n");
  const title = shortened(problem.code ? `${problem.code}: ${headline}` : headline, 200);
  const elsewhere = problem.file && problem.file !== file ? `In ${problem.file}:${problem.line}.` : undefined;
  const parts = [sentence, elsewhere, otherPlaces(finding, places), fixLine(report, finding)];
  const message = parts.flatMap((part) => (part ? shortened(part, LONGEST_PART) : [])).join("\n");
  return workflowCommand(problem.level, { file: places.nameOf(file), line, endLine, ...columns, title }, message);
}

function otherPlaces({ cause, problem: { span } }: Finding, places: RepositoryPlaces): string | undefined {
  if (cause.places.length < 2) return undefined;
  const others = cause.places.filter((place) => !span || !samePlace(place, span));
  const names = [...new Set(others.map((place) => `${places.nameOf(place.file)}:${places.regionOf(place).startLine}`))];
  const more = names.length > MOST_PLACES ? ` and ${names.length - MOST_PLACES} more` : "";
  return `Also at ${names.slice(0, MOST_PLACES).join(", ")}${more}.`;
}

function fixLine(report: Report, finding: Finding): string | undefined {
  const fix = bestConfirmed(fixesOf(report, finding));
  if (!fix) return undefined;
  const offer = `${fix.title} (${verdictText(fix)}).`;
  return fix.standing === "sound" ? `Fix: ${offer}` : `A guess: ${offer} Check: ${fix.doubt ?? fix.cost}.`;
}
