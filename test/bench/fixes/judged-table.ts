import { markdownTable } from "../table";

/** A repair, judged by what the program does afterwards. */
export interface Judged {
  name: string;
  kind: string;
  result: "right" | "left" | "wrong";
  trials: number;
  /** For a seeded signature: the repair differs from the published code in nothing else. */
  onlyLifetimes?: boolean;
  /** What `--show` prints. */
  parts: { source?: string; errors: string; diff: string };
}

export interface JudgedRow {
  name: string;
  outcomes: Judged[];
  /** The share that must be right, and the most trials that the median search may take. None may ever be wrong. */
  target?: { right?: number; trials?: number };
}

function count(outcomes: Judged[], result: Judged["result"]) {
  return outcomes.filter((outcome) => outcome.result === result).length;
}

/** Of all searches, also those that find nothing. */
function medianTrials(outcomes: Judged[]) {
  const sorted = outcomes.map(({ trials }) => trials).sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? 0) + (sorted[Math.ceil(middle)] ?? 0)) / 2;
}

export function missesItsTarget({ outcomes, target }: JudgedRow) {
  if (!target) return false;
  const { right = 0, trials = Infinity } = target;
  return (
    count(outcomes, "wrong") > 0 ||
    count(outcomes, "right") < right * outcomes.length ||
    medianTrials(outcomes) > trials
  );
}

function targetCell(row: JudgedRow) {
  if (!row.target) return "";
  const { right, trials } = row.target;
  const parts = [right && `${Math.round(right * 100)}%`, "none wrong", trials && `${trials} trials`];
  return parts.filter(Boolean).join(", ") + (missesItsTarget(row) ? " MISSED" : "");
}

export function judgedTable(rows: JudgedRow[]) {
  const body = rows.map((row) => {
    const { name, outcomes } = row;
    const right = count(outcomes, "right");
    const isSeeded = outcomes.some(({ onlyLifetimes }) => onlyLifetimes !== undefined);
    return [
      name,
      String(outcomes.length),
      `${right} (${((100 * right) / outcomes.length).toFixed(1)}%)`,
      isSeeded ? String(outcomes.filter(({ onlyLifetimes }) => onlyLifetimes).length) : "",
      String(count(outcomes, "left")),
      String(count(outcomes, "wrong")),
      String(medianTrials(outcomes)),
      targetCell(row),
    ];
  });
  return markdownTable(
    ["Programs", "Count", "Right", "By lifetimes alone", "Left", "Wrong", "Median trials", "Target"],
    body,
  );
}
