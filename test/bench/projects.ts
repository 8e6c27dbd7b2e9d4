import { parse } from "smol-toml";
import { Option } from "commander";
import { toolchain } from "../support/rustc";
import { ErrataCommand } from "./black-box/errata-command";
import { benchCommand, matches, sampleOf, type CommonOptions } from "./black-box/options";
import { WorkFolder, claimPlace } from "./black-box/work-folder";
import { dependenciesIn, isManifest } from "./projects/manifests";
import { baselineOf, outcomeOf, verdictOn, type Outcome } from "./projects/outcome";
import { details, missedTargets, summary, table } from "./projects/report";
import { seededSlips } from "./projects/slips";
import { smallProjects } from "./projects/small-projects";
import type { Subject } from "./projects/subject";

const options = benchCommand("bench:projects")
  .description("Measures `errata fix --write --add-dependencies` on small projects, and on slips in real crates.")
  .addOption(new Option("--set <set>", "only this set; a sample is drawn from each").choices(["projects", "slips"]))
  .option("--folder <folder>", "take the small projects from there, and no slips")
  .option("--guess", "let Errata write its guesses too")
  .option("--quick", "leave out the compiler's baseline")
  .parse()
  .opts<CommonOptions & { set?: string; folder?: string; guess?: boolean; quick?: boolean }>();

function usesChosenCrate({ right }: Subject) {
  const dependencies = [...right].flatMap(([file, text]) => (isManifest(file) ? dependenciesIn(parse(text)) : []));
  return !options.crate || dependencies.some(({ name }) => options.crate!.includes(name));
}

async function chosenSubjects() {
  const folder = new WorkFolder(claimPlace("projects"), "project");
  const subjects: Subject[] = [];
  if (options.set !== "slips" && !options.half) {
    const all = await smallProjects(folder, options.folder);
    const chosen = all.filter(
      (each) => matches(each.kind, options.kind) && matches(each.name, options.name) && usesChosenCrate(each),
    );
    subjects.push(...sampleOf(chosen, ({ name }) => name, options));
  }
  if (options.set !== "projects" && !options.folder) subjects.push(...(await seededSlips(folder, options)));
  return subjects;
}

async function verify(subjects: Subject[]) {
  for (const subject of subjects) {
    const { result, fault } = await verdictOn(subject, subject.right);
    const [error] = (await subject.judge.check(subject.right)).errors;
    const compilesAlready = (await subject.judge.check(subject.broken)).passes;
    if (result === "right" && !compilesAlready) continue;
    console.log(`${subject.name}: ${compilesAlready ? "it compiles as it is" : (fault ?? error?.rendered)}`);
    process.exitCode = 1;
  }
  console.log(process.exitCode ? "Some cases are faulty." : "Each case fails, and its right repair passes.");
}

async function main() {
  const subjects = await chosenSubjects();
  console.error(`${subjects.length} cases`);
  if (subjects.length === 0) throw new Error("No case matches these options.");
  if (options.verify) return verify(subjects);

  const errata = await ErrataCommand.at(options.errata);
  const outcomes: Outcome[] = [];
  for (const subject of subjects) {
    const outcome = await outcomeOf(subject, errata, options.guess ? ["--guess"] : []);
    outcomes.push(options.quick ? outcome : { ...outcome, baseline: await baselineOf(subject) });
    // A rule written for a held-out failure would spoil that half's figure.
    const isShown =
      subject.set !== "held-out" && (options.list || options.show) && (options.all || outcome.result !== "right");
    if (isShown) console.log(await (options.show ? details : summary)(outcome));
  }
  const missed = missedTargets(outcomes, !(options.kind || options.name || options.crate));
  console.log(
    [`\nRust ${(await toolchain()).release}\n`, table(outcomes), ...missed.map((target) => `MISSED: ${target}`)].join(
      "\n",
    ),
  );
  if (missed.length > 0) process.exitCode = 1;
}

void main();
