import { Failure } from "../../system/failure";
import { removeDirectory } from "../../system/scratch";
import { againAfterCrash } from "./compiler-crash";
import type { Members } from "./layout/members";
import { isError } from "./output/checked-target";
import type { CargoReport } from "./output/report";
import { UserBuilds } from "./reuse/user-builds";
import { cargoCheck, type CargoRequest } from "./run-cargo";
import type { Selection } from "./selection";
import { climbsFromOutDirectory, linkBeside } from "./target-neighbours";

/** The compiler found a crate that cargo built, and could not load it. */
const DAMAGED_ARTIFACT = /^E0(460|463|514|786)$/;

/** Errata's own target directory is a cache: it starts from the user's builds, and is built anew, once, when damaged. */
export class TargetDirectory {
  private readonly userBuilds = new UserBuilds();
  private hasRebuilt = false;

  async check(request: CargoRequest, members: Members, selection: Selection): Promise<CargoReport> {
    const check = (): Promise<CargoReport> => againAfterCrash(request, () => cargoCheck(request, selection.runs));
    if (climbsFromOutDirectory(members)) linkBeside(request.target, members.root);
    if (this.hasRebuilt) return check();
    await this.userBuilds.copyTo(request, members);
    try {
      const report = await check();
      if (!showsDamage(report, request.target)) return report;
    } catch (error) {
      if (!(error instanceof Failure && error.message.includes(request.target))) throw error;
    }
    this.hasRebuilt = true;
    removeDirectory(request.target);
    return check();
  }
}

function showsDamage({ targets }: CargoReport, target: string): boolean {
  return targets
    .flatMap(({ diagnostics }) => diagnostics.filter(isError))
    .some(
      ({ code, message, rendered }) =>
        (code === null ? /metadata|extern location/.test(message) : DAMAGED_ARTIFACT.test(code.code)) &&
        rendered?.includes(target) &&
        !message.startsWith("the build script"),
    );
}
