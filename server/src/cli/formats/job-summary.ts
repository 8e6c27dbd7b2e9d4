import { appendFileSync } from "node:fs";
import { counted } from "../../../../diagnostics/src/render/counts";
import { codeBlock } from "../../../../diagnostics/src/render/safe-markdown";
import { shortened } from "../../../../diagnostics/src/render/shortened";
import type { Finding } from "../../checks/findings";
import { planRewrites } from "../../checks/write-edits";
import { errorCodeOf, messageOf } from "../../system/failure";
import { diffOf } from "../find-repair";
import { findingText, soundRepair, tally, type Report } from "./report";
import type { RepositoryPlaces } from "./repository-places";

// GitHub drops a summary of over 1 MiB. These count characters, which take up to three bytes each.
const LONGEST_STORY = 8000;
const LONGEST_DIFF = 150_000;
const MOST_FOR_STORIES = 150_000;

/** The user's text stands only in code blocks, where not even an address or an @name becomes a link. */
export async function writeJobSummary(
  file: string,
  report: Report,
  findings: readonly Finding[],
  places: RepositoryPlaces,
): Promise<void> {
  const notes = [tally(report), ...report.open.analysis.check.notices()].join("\n");
  const parts = [
    "## Errata",
    codeBlock("text", shortened(notes, LONGEST_STORY)),
    ...stories(report, findings, places),
    ...(await repairSection(report, places)),
  ];
  try {
    appendFileSync(file, `\n${parts.join("\n\n")}\n`);
  } catch (error) {
    report.log(`The job summary could not be written to ${file} (${errorCodeOf(error) ?? messageOf(error)}).`);
  }
}

function stories(report: Report, findings: readonly Finding[], places: RepositoryPlaces): string[] {
  const told: string[] = [];
  let room = MOST_FOR_STORIES;
  for (const finding of findings) {
    const text = findingText(report, finding, { displayName: places.nameOf, colour: false });
    const section = `### Cause ${told.length + 1}\n\n${codeBlock("text", shortened(text, LONGEST_STORY))}`;
    room -= section.length;
    if (room < 0) return [...told, `Left out: ${counted(findings.length - told.length, "more cause")}.`];
    told.push(section);
  }
  return told;
}

async function repairSection(report: Report, places: RepositoryPlaces): Promise<string[]> {
  const repair = await soundRepair(report);
  if (!repair) return [];
  const diff = diffOf(planRewrites(report.open.analysis.sources, repair.edits), places.nameOf);
  const block = codeBlock("diff", diff.replace(/\n$/, ""));
  const left = repair.remaining.length;
  const result = repair.compiles ? "the code compiles" : `${counted(left, "error")} ${left === 1 ? "is" : "are"} left`;
  return [
    "### Repair",
    `With these changes ${result}. \`errata fix --write\` applies them.`,
    block.length > LONGEST_DIFF ? "The diff is too long to show here." : block,
  ];
}
