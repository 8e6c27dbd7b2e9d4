import path from "node:path";
import type { Texts } from "../../../diagnostics/src/compiler/edits";
import { CASES, loadCases, withRightRepair, type Case } from "../../support/cases";
import { Judge } from "../black-box/judge";
import type { WorkFolder } from "../black-box/work-folder";
import { pinnedLock, type Subject } from "./subject";

export const SMALL_PROJECTS = path.join(CASES, "projects");

/** What `cargo run` needs anyway, so that no dependency is both checked and built. */
const BUILD = ["build", "--message-format=json"];

/** The program is the root package's, or that of the member `app` where the root is only a workspace. */
function laidOut(files: Texts): Texts {
  const main = /^\[package\]/m.test(files.get("Cargo.toml")!) ? "src/main.rs" : "app/src/main.rs";
  return new Map([...files].map(([name, text]) => [name === "main.rs" ? main : name, text]));
}

function subjectOf(program: Case, judge: Judge): Subject {
  if (!program.files.has("Cargo.toml")) throw new Error(`The project ${program.name} has no Cargo.toml.`);
  const { name, kind, note } = program;
  return {
    ...{ name, kind, note, judge, set: "projects" },
    broken: laidOut(program.files),
    right: laidOut(withRightRepair(program)),
    async verdictOn(repaired) {
      const failure = await judge.failureOfRun(repaired);
      return failure === null ? { result: "right" } : { result: "wrong", fault: `The program fails: ${failure}` };
    },
  };
}

/** They take turns in one folder, so Errata and cargo each build a dependency once. */
export async function smallProjects(folder: WorkFolder, from = SMALL_PROJECTS) {
  const judge = new Judge(folder, await pinnedLock(folder), BUILD);
  return loadCases(from).map((program) => subjectOf(program, judge));
}
