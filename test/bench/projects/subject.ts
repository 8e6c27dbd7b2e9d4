import { readFileSync } from "node:fs";
import path from "node:path";
import type { Texts } from "../../../diagnostics/src/compiler/edits";
import { withSettledLock } from "../black-box/crate-project";
import type { Judge } from "../black-box/judge";
import type { WorkFolder } from "../black-box/work-folder";
import type { Half } from "../seeded";

export interface Verdict {
  /** "otherwise" compiles and passes the tests, but changes more than the slip. "left" does not compile. */
  result: "right" | "otherwise" | "left" | "wrong";
  /** What is wrong with a wrong one, starting with a few words that are the same for its like. */
  fault?: string;
}

/** A small project, or a real crate with a slip. */
export interface Subject {
  name: string;
  set: "projects" | Half;
  kind: string;
  note: string;
  broken: Texts;
  right: Texts;
  judge: Judge;
  /** On a repair that compiles. */
  verdictOn(repaired: Texts): Promise<Verdict>;
}

/** A lock file with the releases of pins.toml. cargo keeps those of them that a project uses. */
export function pinnedLock(folder: WorkFolder) {
  const manifest = readFileSync(path.join(__dirname, "pins.toml"), "utf8");
  const files = new Map(Object.entries({ "Cargo.toml": manifest, "src/lib.rs": "" }));
  return withSettledLock(folder, { files, assets: new Map() });
}
