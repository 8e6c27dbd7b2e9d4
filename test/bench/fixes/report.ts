import { structuredPatch } from "diff";
import type { Outcome } from "./outcome";

export interface Row {
  name: string;
  outcomes: Outcome[];
  /** The shares that must compile, and of those print the same. */
  target?: { compiles: number; printsTheSame?: number };
}

type Measure = "compiles" | "printsTheSame" | "passesCargo" | "machineApplicable" | "suggestionSearch";

function tally(outcomes: Outcome[], measure: Measure) {
  const measured = outcomes.filter((outcome) => outcome[measure] !== undefined);
  return { count: measured.filter((outcome) => outcome[measure]).length, of: measured.length };
}

function cell(outcomes: Outcome[], measure: Measure) {
  const { count, of } = tally(outcomes, measure);
  return of === 0 ? "" : `${count} (${((100 * count) / of).toFixed(1)}%)`;
}

export function missesTarget({ outcomes, target }: Row) {
  const shares = Object.entries({ ...target, passesCargo: 1 }) as [Measure, number][];
  return shares.some(([measure, share]) => {
    const { count, of } = tally(outcomes, measure);
    return count < share * of;
  });
}

function targetCell(row: Row) {
  const shares = Object.values(row.target ?? {}).map((share) => `${Math.round(share * 100)}%`);
  return `${shares.join(", ")}${missesTarget(row) ? " MISSED" : ""}`;
}

export function table(rows: Row[]) {
  const measures: Measure[] = ["machineApplicable", "suggestionSearch", "compiles", "printsTheSame", "passesCargo"];
  const head = [
    "Programs",
    "Count",
    "Machine-applicable",
    "All suggestions",
    "Errata",
    "Same output",
    "Pass cargo",
    "Target",
  ];
  const body = rows.map((row) => [
    row.name,
    String(row.outcomes.length),
    ...measures.map((measure) => cell(row.outcomes, measure)),
    targetCell(row),
  ]);
  const widths = head.map((_, column) => Math.max(...[head, ...body].map((cells) => cells[column]!.length)));
  const line = (cells: string[]) => `| ${cells.map((text, column) => text.padEnd(widths[column]!)).join(" | ")} |`;
  return [head, widths.map((width) => "-".repeat(width)), ...body].map(line).join("\n");
}

export function summary({ program, errors, compiles, passesCargo, printsTheSame, trials }: Outcome) {
  const state = !compiles
    ? "unrepaired"
    : passesCargo === false
      ? "FAILS CARGO"
      : printsTheSame === false
        ? "prints otherwise"
        : "repaired";
  return `${program.name} [${state}, ${trials} trials] ${errors[0]?.code ?? "error"}: ${errors[0]?.message.split("\n")[0]}`;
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
