import path from "node:path";
import { errorsOf } from "../../../diagnostics/src/compiler/problem";
import { mapInParallel } from "../../../server/src/system/parallel";
import { withScratchDirectory } from "../../../server/src/system/scratch";
import { checkCase, failureOf } from "../../support/case-compiler";
import { describeOutcome, outcomeOfCase } from "../../support/case-outcome";
import { CASES, loadCases, withRightRepair, type Case } from "../../support/cases";
import { cached } from "../result-cache";
import type { Judged, JudgedRow } from "./judged-table";
import { CrateCopy } from "./signatures/crate-copy";
import { outcomeOfMutant } from "./signatures/mutant-outcome";
import { CRATES, mutantsOf } from "./signatures/mutants";

interface Options {
  set?: string[];
  kind?: string[];
  code?: string[];
  name?: string[];
  list?: boolean;
  show?: (keyof Judged["parts"])[];
  all?: boolean;
  guess?: boolean;
  jobs?: number;
}

interface JudgedSet extends Omit<JudgedRow, "outcomes"> {
  id: string;
  run(options: Options): Promise<Judged[]>;
  isHeldOut?: boolean;
}

/** The sets in which assertions or tests say whether a repair is right. */
export const JUDGED_SETS: JudgedSet[] = [
  { id: "harm", name: "Programs that tempt a wrong fix", run: (options) => runCases("harm", options), target: {} },
  {
    id: "borrows-tuning",
    name: "Hard borrows, tuning half",
    run: (options) => runCases("borrows/tuning", options),
    target: {},
  },
  {
    id: "borrows-held-out",
    name: "Hard borrows, held-out half",
    run: (options) => runCases("borrows/held-out", options),
    target: { right: 0.75, trials: 10 },
    isHeldOut: true,
  },
  { id: "signatures", name: "Seeded signatures in real crates", run: runMutants, target: { right: 0.9, trials: 10 } },
];

export async function judgedRows(options: Options): Promise<JudgedRow[]> {
  const hasTargets = !(options.kind || options.name || options.code || options.guess);
  const rows: JudgedRow[] = [];
  for (const set of JUDGED_SETS.filter(({ id }) => options.set?.includes(id) ?? true)) {
    // A rule written for a held-out failure would spoil that half's figure, and a filter would single one out.
    if (set.isHeldOut && (options.name || options.code)) continue;
    console.error(set.name);
    const outcomes = await set.run(options);
    if (outcomes.length === 0) continue;
    rows.push({ name: set.name, outcomes, target: hasTargets ? set.target : undefined }, ...rowsByKind(outcomes));
    if (!set.isHeldOut && (options.list || options.show)) print(outcomes, options);
  }
  return rows;
}

function rowsByKind(outcomes: Judged[]): JudgedRow[] {
  const kinds = [...new Set(outcomes.map(({ kind }) => kind))].sort();
  return kinds.map((kind) => ({ name: `  ${kind}`, outcomes: outcomes.filter((outcome) => outcome.kind === kind) }));
}

function print(outcomes: Judged[], { all, show = [] }: Options) {
  for (const { name, result, trials, parts } of outcomes.filter((each) => all || each.result !== "right")) {
    console.log(`${show.length > 0 ? "## " : ""}${name} [${result}, ${trials} trials] ${parts.errors.split("\n")[0]}`);
    for (const part of show) console.log(parts[part] ?? "");
  }
}

function isChosen({ name, kind }: { name: string; kind: string }, errors: { code: string | null }[], options: Options) {
  if (options.kind && !options.kind.includes(kind)) return false;
  if (options.name && !options.name.some((part) => name.includes(part))) return false;
  return !options.code || errors.some(({ code }) => options.code?.includes(code ?? ""));
}

/** Looking for guesses only to list them would add trials that no repair needs. */
function guessesOf({ guess }: Options) {
  return guess ? "apply" : "none";
}

async function runCases(folder: string, options: Options) {
  const cases = loadCases(path.join(CASES, folder));
  return (await mapInParallel(cases, (program) => runCase(program, folder, options), options.jobs)).flat();
}

async function runCase(program: Case, folder: string, options: Options): Promise<Judged[]> {
  const errors = errorsOf((await checkCase(program.files, cached)).problems);
  if (!isChosen(program, errors, options)) return [];
  const failure = await failureOf(withRightRepair(program), cached);
  if (failure) throw new Error(`The right repair of ${program.name} fails, so the case proves nothing.\n${failure}`);
  const outcome = await outcomeOfCase(program, { cache: cached, guesses: guessesOf(options) });
  const parts = {
    source: [...program.files.values()].join("\n"),
    errors: errors.map(({ rendered }) => rendered.trimEnd()).join("\n"),
    diff: describeOutcome(outcome),
  };
  // A hard borrow has several right repairs, so a partial one that differs from the case's may be as good.
  const result = outcome.compiles || folder === "harm" ? outcome.result : "left";
  return [{ name: program.name, kind: program.kind, result, trials: outcome.trials, parts }];
}

function runMutants(options: Options) {
  return withScratchDirectory(async (scratch) => {
    // The projects are temporary, so their target folders do not belong in the user's cache.
    process.env.ERRATA_CACHE_DIR = path.join(scratch, "cache");
    const runCrate = async (crate: (typeof CRATES)[number]) => {
      const copy = await CrateCopy.make(crate, path.join(scratch, crate.name));
      const outcomes: Judged[] = [];
      for (const mutant of await mutantsOf(copy)) {
        if (isChosen(mutant, mutant.errors, options))
          outcomes.push(await outcomeOfMutant(copy, mutant, guessesOf(options)));
      }
      console.error(`  ${crate.name}: ${outcomes.length} signatures`);
      return outcomes;
    };
    return (await mapInParallel(CRATES, runCrate, options.jobs)).flat();
  });
}
