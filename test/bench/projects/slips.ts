import { rustParser } from "../../support/rustc";
import { projectOfCrates, withSettledLock } from "../black-box/crate-project";
import { Judge } from "../black-box/judge";
import { onceEach, seededCases, type Selection } from "../black-box/seeding";
import type { WorkFolder } from "../black-box/work-folder";
import { shuffled } from "../seeded";
import { SLIP_CRATES, type SlipCrate } from "./slip-crates";
import { SLIP_KINDS } from "./slip-kinds";
import { verdictOnSlip } from "./slip-verdict";
import { pinnedLock, type Subject } from "./subject";

/** A crate is given up for a kind after this many slips that still compile. */
const MOST_REJECTIONS = 4;

/** The crate's own lock file gives way to the pinned one, so that the crates share their dependencies' builds. */
async function open(crate: SlipCrate, folder: WorkFolder) {
  const { files, assets } = await projectOfCrates([crate]);
  const pinned = new Map([...assets, ...(await pinnedLock(folder))]);
  const judge = new Judge(folder, await withSettledLock(folder, { files, assets: pinned }));
  const { passes, errors } = await judge.check(files);
  if (!passes) throw new Error(`${crate.name} ${crate.version} does not compile:\n${errors[0]!.rendered}`);
  const parser = await rustParser();
  const sources = [...files].filter(([file]) => file.endsWith(".rs"));
  return { files, judge, roots: new Map(sources.map(([file, text]) => [file, parser.parse(text)!.rootNode])) };
}

async function* slipsIn(
  crate: SlipCrate,
  kind: string,
  opened: (crate: SlipCrate) => ReturnType<typeof open>,
): AsyncGenerator<Subject> {
  const project = await opened(crate);
  const { files: right, judge } = project;
  const drops = shuffled(SLIP_KINDS[kind]!.drops(project), ({ label, text }) => [label, text.length]);
  const labels = new Set<string>();
  let rejections = 0;
  for (const { file, text, label } of drops.sort((a, b) => Number(b.isForeign) - Number(a.isForeign))) {
    if (labels.has(label)) continue;
    const broken = new Map([...right, [file, text]]);
    const { passes, errors } = await judge.check(broken);
    // A manifest that cargo refuses gives no compiler error to start from.
    if (passes || errors[0]!.file === "Cargo.toml") {
      if (++rejections >= MOST_REJECTIONS + labels.size) return;
      continue;
    }
    labels.add(label);
    const slipped = { broken, right, judge };
    const name = `${crate.name}/${kind}/${label}`;
    yield {
      name,
      set: crate.half,
      kind,
      note: "",
      ...slipped,
      verdictOn: (repaired) => verdictOnSlip(slipped, repaired),
    };
  }
}

/** Real crates with one thing dropped that stops them compiling, in the order of their names. */
export function seededSlips(folder: WorkFolder, selection: Selection = {}) {
  const opened = onceEach((crate: SlipCrate) => open(crate, folder));
  const counts = Object.fromEntries(Object.entries(SLIP_KINDS).map(([name, { count }]) => [name, count]));
  return seededCases(
    { crates: SLIP_CRATES, counts, casesIn: (crate, kind) => slipsIn(crate, kind, opened) },
    selection,
  );
}
