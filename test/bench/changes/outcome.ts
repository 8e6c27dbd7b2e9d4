import { costOf, type Cost } from "../black-box/cost";
import type { ErrataCommand, Repair } from "../black-box/errata-command";
import type { Judge } from "../black-box/judge";
import { median } from "../speed/measure";
import type { Change } from "./changes";
import { verdictOn, type Verdict } from "./verdict";

export const MODES = { history: "With history", none: "Without", guess: "Without, --guess" };
export type Mode = keyof typeof MODES;

export interface Outcome extends Verdict {
  change: Change;
  mode: Mode;
  repair: Repair;
  errors: number;
  /** Of one incremental check of the crate. */
  baseline: Cost;
  /** Of the check that the whole change takes once it is finished. Only with history. */
  finishedCheck?: Cost;
}

const CHECK = ["check", "--workspace", "--all-targets"];
const BASELINE_RUNS = 3;
const baselines = new WeakMap<Judge, Cost>();

/** A check of all targets after a line is added to the file of the definition. */
async function incrementalCheck({ judge, head, broken }: Change): Promise<Cost> {
  const file = [...head.keys()].find((name) => name.endsWith(".rs") && head.get(name) !== broken.get(name))!;
  const costs: Cost[] = [];
  for (let run = 0; run <= BASELINE_RUNS; run++) {
    judge.folder.lay(new Map([...head, [file, `${head.get(file)}${"\n".repeat(run)}`]]), judge.assets);
    const { cost } = await costOf(() => judge.folder.cargo(CHECK));
    if (run > 0) costs.push(cost);
  }
  return { wallMs: median(costs.map(({ wallMs }) => wallMs)), cpuMs: median(costs.map(({ cpuMs }) => cpuMs)) };
}

async function checkOfFinished({ judge: { folder, assets }, head, right }: Change): Promise<Cost> {
  folder.lay(head, assets);
  await folder.cargo(CHECK);
  folder.lay(right, assets);
  return (await costOf(() => folder.cargo(CHECK))).cost;
}

async function repairOf({ judge, head, broken }: Change, mode: Mode, errata: ErrataCommand) {
  if (mode === "history") await judge.folder.layWithHistory(head, broken, judge.assets);
  else judge.folder.lay(broken, judge.assets);
  await errata.warmUp(judge.folder);
  return errata.fix(judge.folder, mode === "guess" ? ["--guess"] : []);
}

export async function outcomeOf(change: Change, mode: Mode, errata: ErrataCommand, quick: boolean): Promise<Outcome> {
  const { judge } = change;
  if (!baselines.has(judge)) baselines.set(judge, await incrementalCheck(change));
  const finishedCheck = mode === "history" && !change.invents ? await checkOfFinished(change) : undefined;
  const repair = await repairOf(change, mode, errata);
  const errors = (await judge.check(change.broken)).errors.length;
  return {
    change,
    mode,
    repair,
    errors,
    baseline: baselines.get(judge)!,
    finishedCheck,
    ...(await verdictOn(change, repair.files, quick)),
  };
}
