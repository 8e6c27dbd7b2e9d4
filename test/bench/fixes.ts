import { Command, Option } from "commander";
import { errorsOf } from "../../diagnostics/src/compiler/problem";
import { mapInParallel } from "../../server/src/system/parallel";
import { toolchain } from "../support/rustc";
import { checkSource } from "./check-source";
import { JUDGED_SETS, judgedRows } from "./fixes/judged-sets";
import { judgedTable, missesItsTarget } from "./fixes/judged-table";
import { fellShort, outcomeOf, type Outcome, type Subject } from "./fixes/outcome";
import { details, missesTarget, summary, table, type Row } from "./fixes/report";
import { SLIP_KINDS } from "./fixes/slip-kinds";
import { seededSlips } from "./fixes/slips";
import { bookListings, indexExamples } from "./programs";

const SETS = [
  {
    id: "book",
    name: "The book's listings",
    load: bookListings,
    target: { compiles: 0.6, compilesWithGuesses: 0.806 },
  },
  {
    id: "index",
    name: "The error index's examples",
    load: indexExamples,
    target: { compiles: 0.35, compilesWithGuesses: 0.475 },
  },
  { id: "tuning", name: "Slips, tuning half", load: () => slipsOf("tuning") },
  {
    id: "held-out",
    name: "Slips, held-out half",
    load: () => slipsOf("held-out"),
    target: { compiles: 0.9, printsTheSame: 1, compilesWithGuesses: 0.967, printsTheSameWithGuesses: 0.994 },
  },
];

const options = new Command("npm run bench:fixes --")
  .description("Measures whole-file repair, sound-only and with guesses, beside the compiler's own suggestions.")
  .addOption(new Option("--set <sets...>", "only these sets").choices([...SETS, ...JUDGED_SETS].map(({ id }) => id)))
  .option("--kind <kinds...>", "only programs of these kinds, as the tables name them")
  .option("--code <codes...>", "only programs with one of these errors")
  .option("--name <parts...>", "only programs whose name contains one of these")
  .option("--quick", "leave out the baselines and the check by cargo")
  .option("--guess", "apply guesses too in the sets that assertions or tests judge")
  .option("--list", "list the failures (never those of a held-out half)")
  .addOption(new Option("--show <parts...>", "show these parts of each failure").choices(["source", "errors", "diff"]))
  .option("--all", "list or show the repaired programs too")
  .option("--jobs <count>", "compilers to run at once", (count) => Math.max(1, parseInt(count, 10) || 1))
  .parse()
  .opts();

async function slipsOf(half: string) {
  return (await seededSlips()).filter((slip) => slip.half === half);
}

async function isChosen(program: Subject) {
  if (options.kind && !options.kind.includes(program.kind)) return false;
  if (options.name && !options.name.some((part: string) => program.name.includes(part))) return false;
  if (!options.code) return true;
  const { problems } = await checkSource(program.source, program.edition);
  return errorsOf(problems).some(({ code }) => options.code.includes(code));
}

function rowsByKind(outcomes: Outcome[]): Row[] {
  return Object.keys(SLIP_KINDS)
    .map((kind) => ({ name: `  ${kind}`, outcomes: outcomes.filter(({ program }) => program.kind === kind) }))
    .filter((row) => row.outcomes.length > 0);
}

async function main() {
  const isFiltered = options.kind || options.name || options.code;
  const rows: Row[] = [];
  for (const set of SETS.filter(({ id }) => options.set?.includes(id) ?? true)) {
    const programs: Subject[] = [];
    for (const program of await set.load()) if (await isChosen(program)) programs.push(program);
    console.error(`${set.name}: ${programs.length} programs`);
    const outcomes = await mapInParallel(programs, (program) => outcomeOf(program, options.quick), options.jobs);
    rows.push({ name: set.name, outcomes, target: isFiltered ? undefined : set.target }, ...rowsByKind(outcomes));
    // A rule written for a held-out failure would spoil that half's figure.
    if (set.id === "held-out" || !(options.list || options.show)) continue;
    for (const outcome of outcomes.filter((each) => options.all || fellShort(each))) {
      console.log(options.show ? details(outcome, options.show) : summary(outcome));
    }
  }
  const judged = await judgedRows(options);
  console.log(`\nRust ${(await toolchain()).release}`);
  if (rows.length > 0) console.log(`\n${table(rows)}`);
  if (judged.length > 0) console.log(`\n${judgedTable(judged)}`);
  if (rows.some(missesTarget) || judged.some(missesItsTarget)) process.exitCode = 1;
}

void main();
