import path from "node:path";
import { removeDirectory } from "../../system/scratch";
import { CargoRefusal } from "./output/cargo-failure";
import type { CargoReport } from "./output/report";
import { profileFolders } from "./reuse/built-units";
import type { CargoRequest } from "./run-cargo";
import { UserArguments } from "./user-arguments";

/** The compiler exits with 1 for errors in the code, and with this for a fault of its own. */
const CRASH = /^error: could not compile[^]*` \(exit (status|code): 101\)/m;

/** A damaged incremental cache is the usual cause of a crash, so the build gets one more go without it. Only for Errata's own target directories. */
export async function againAfterCrash(request: CargoRequest, build: () => Promise<CargoReport>): Promise<CargoReport> {
  try {
    const report = await build();
    if (!showsCrash(report)) return report;
  } catch (error) {
    if (!(error instanceof CargoRefusal && CRASH.test(error.text))) throw error;
  }
  const { profile } = new UserArguments(request.settings.check.extraArgs);
  for (const folder of profileFolders(request.target, profile))
    removeDirectory(path.join(request.target, folder, "incremental"));
  return build();
}

function showsCrash({ remarks, targets }: CargoReport): boolean {
  const levels = targets.flatMap(({ diagnostics }) => diagnostics.map(({ level }) => level));
  return levels.includes("error: internal compiler error") || remarks.some(({ rendered }) => CRASH.test(rendered));
}
