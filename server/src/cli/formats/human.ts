import { withoutControls } from "../../../../diagnostics/src/render/plain-text";
import { findingsOf } from "../../checks/findings";
import { wantsColour } from "../explanation-text";
import { findingText, soundRepair, tally, type Report } from "./report";

export async function print(report: Report): Promise<void> {
  const { open, finder, shown, given } = report;
  const look = { displayName: open.nameOf, colour: wantsColour(), width: process.stdout.columns };
  for (const finding of findingsOf(open.analysis, finder, shown))
    process.stdout.write(`${findingText(report, finding, look)}\n\n`);
  const command = `errata fix${given === "." ? "" : ` ${withoutControls(given)}`}`;
  const hint = (await soundRepair(report)) ? ` \`${command}\` shows the repair.` : "";
  process.stdout.write(`${tally(report)}${hint}\n`);
}
