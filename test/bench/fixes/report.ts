import { structuredPatch } from "diff";
import { countAndShare, markdownTable } from "../table";
import type { Outcome } from "./outcome";

const COLUMNS = {
  machineApplicable: "Machine-applicable",
  suggestionSearch: "All suggestions",
  compiles: "Errata, sound",
  printsTheSame: "Same output",
  compilesWithGuesses: "With guesses",
  printsTheSameWithGuesses: "Same output",
  passesCargo: "Pass cargo",
};

type Measure = keyof typeof COLUMNS;

export interface Row {
  name: string;
  outcomes: Outcome[];
  /** The least share for each measure. */
  target?: Partial<Record<Measure, number>>;
}

function tally(outcomes: Outcome[], measure: Measure) {
  const measured = outcomes.filter((outcome) => outcome[measure] !== undefined);
  return { count: measured.filter((outcome) => outcome[measure]).length, of: measured.length };
}

function cell(outcomes: Outcome[], measure: Measure) {
  const { count, of } = tally(outcomes, measure);
  return countAndShare(count, of);
}

export function missesTarget({ outcomes, target }: Row) {
  const shares = Object.entries({ ...target, passesCargo: 1 }) as [Measure, number][];
  return shares.some(([measure, share]) => {
    const { count, of } = tally(outcomes, measure);
    return count < share * of;
  });
}

function targetCell(row: Row) {
  const shares = Object.values(row.target ?? {}).map((share) => `${Number((share * 100).toFixed(1))}%`);
  return `${shares.join(", ")}${missesTarget(row) ? " MISSED" : ""}`;
}

export function table(rows: Row[]) {
  const measures = Object.keys(COLUMNS) as Measure[];
  const head = ["Programs", "Count", ...Object.values(COLUMNS), "Target"];
  const body = rows.map((row) => [
    row.name,
    String(row.outcomes.length),
    ...measures.map((measure) => cell(row.outcomes, measure)),
    targetCell(row),
  ]);
  return markdownTable(head, body);
}

function stateOf({ compiles, compilesWithGuesses, passesCargo, printsTheSame }: Outcome) {
  if (passesCargo === false) return "FAILS CARGO";
  if (!compiles) return compilesWithGuesses ? "guessed" : "unrepaired";
  return printsTheSame === false ? "prints otherwise" : "repaired";
}

export function summary(outcome: Outcome) {
  const { program, errors, trials, guesses } = outcome;
  const [first] = errors;
  const head = `${program.name} [${stateOf(outcome)}, ${trials} trials] ${first?.code ?? "error"}: ${first?.message.split("\n")[0]}`;
  return [head, ...guesses.map((guess) => `  with guesses: ${guess}`)].join("\n");
}

function changedLines(before: string, after: string) {
  return structuredPatch("", "", before, after, "", "", { context: 0 }).hunks.flatMap((hunk) => hunk.lines);
}

export function details(outcome: Outcome, show: readonly string[]) {
  const { program, errors, repaired, titles } = outcome;
  return [
    `## ${summary(outcome)}`,
    ...(show.includes("source") ? [program.source] : []),
    ...(show.includes("diff") && program.original
      ? ["slip:", ...changedLines(program.original.source, program.source)]
      : []),
    ...(show.includes("errors") ? errors.slice(0, 3).map((error) => error.rendered.trimEnd()) : []),
    ...(show.includes("diff") && titles.length > 0
      ? [`repair: ${titles.join("; ")}`, ...changedLines(program.source, repaired)]
      : []),
  ].join("\n");
}
