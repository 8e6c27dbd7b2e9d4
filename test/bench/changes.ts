import { Option } from "commander";
import { toolchain } from "../support/rustc";
import { printedDiff, titled } from "./black-box/differences";
import { ErrataCommand } from "./black-box/errata-command";
import { benchCommand, type CommonOptions } from "./black-box/options";
import { seededChanges, type Change } from "./changes/changes";
import { MODES, outcomeOf, type Mode, type Outcome } from "./changes/outcome";
import { details, faultCounts, missedTargets, resultTable, summary, timeTable, type Scaled } from "./changes/report";
import { faultOfRightRepair } from "./changes/verdict";

/** At most one change in this many is also measured at ten times its uses. */
const CHANGES_PER_SCALED = 20;

const options = benchCommand("bench:changes")
  .description(
    "Edits one definition in a real crate, and measures how `errata fix --write` carries the change through.",
  )
  .addOption(
    new Option("--mode <modes...>", "with history, with none, or with none and --guess").choices(Object.keys(MODES)),
  )
  .option("--quick", "run no tests on a repair that is the known right one, and no doc tests unless they name the item")
  .option("--no-scale", "leave out the measurement at ten times the uses")
  .parse()
  .opts<CommonOptions & { mode?: Mode[]; quick?: boolean; scale: boolean }>();

/** A rule written for a held-out failure would spoil that half's figure. */
function mayBeShown({ half }: Change) {
  return half === "tuning" && (options.list || options.show);
}

async function measure(change: Change, mode: Mode, errata: ErrataCommand) {
  const outcome = await outcomeOf(change, mode, errata, options.quick ?? false);
  const fellShort = outcome.result === "wrong" || (outcome.result === "left" && mode !== "none");
  if (mayBeShown(change) && (options.all || fellShort))
    console.log(options.show ? await details(outcome) : summary(outcome));
  return outcome;
}

/** The changes with the most errors, one of a kind, as they are and with ten times the uses. */
async function measureScale(outcomes: Outcome[], errata: ErrataCommand) {
  const scaled: Scaled = { once: [], tenTimes: [] };
  const candidates = outcomes.filter(({ mode, change }) => options.scale && mode === "history" && !change.invents);
  for (const outcome of candidates.sort((a, b) => b.errors - a.errors)) {
    if (scaled.once.length >= candidates.length / CHANGES_PER_SCALED) break;
    if (scaled.once.some(({ change }) => change.kind === outcome.change.kind)) continue;
    const larger = await outcome.change.withManyUses();
    if (!larger || (await larger.judge.check(larger.broken)).errors.length < 5 * outcome.errors) continue;
    scaled.once.push(outcome);
    scaled.tenTimes.push(await measure(larger, "history", errata));
  }
  return scaled;
}

/** Seeding has shown that each change fails and that its right repair compiles. This asks the judge about the rest. */
async function verify(changes: Change[]) {
  const faults = new Set<string>();
  for (const change of changes) {
    const { name, note, half, kind, judge, published, head, broken, right } = change;
    const fault = await faultOfRightRepair(change);
    if (fault) faults.add(`${half === "tuning" ? name : `A held-out ${kind}`}: ${fault}`);
    for (const which of options.quick ? [] : (["--tests", "--doc"] as const)) {
      const failing = await judge.failingTests(published, which);
      if (failing.length > 0) faults.add(`${name.split("/")[0]} fails as published: ${failing.join(", ")}`);
    }
    if (mayBeShown(change)) console.log(`## ${name}: ${note}`);
    if (mayBeShown(change) && options.show)
      console.log([...printedDiff(head, broken), ...titled("one right repair", printedDiff(broken, right))].join("\n"));
  }
  console.log([...faults].join("\n") || "Each change fails, and its right repair is accepted.");
  if (faults.size > 0) process.exitCode = 1;
}

async function main() {
  const changes = await seededChanges(options);
  console.error(`${changes.length} changes`);
  if (changes.length === 0) throw new Error("No change matches these options.");
  if (options.verify) return verify(changes);

  const errata = await ErrataCommand.at(options.errata);
  const modes = (options.mode ?? (Object.keys(MODES) as Mode[])).filter(
    (mode) => mode !== "guess" || errata.has("--guess"),
  );
  const outcomes: Outcome[] = [];
  for (const change of changes) for (const mode of modes) outcomes.push(await measure(change, mode, errata));
  const scaled = await measureScale(outcomes, errata);

  const missed = missedTargets(outcomes, scaled).map((target) => `MISSED: ${target}`);
  const parts = [
    `Rust ${(await toolchain()).release}`,
    resultTable(outcomes, modes),
    timeTable(outcomes, modes, scaled),
  ];
  console.log(`\n${[...parts, [...faultCounts(outcomes), ...missed].join("\n")].join("\n\n")}`);
  if (missed.length > 0) process.exitCode = 1;
}

void main();
