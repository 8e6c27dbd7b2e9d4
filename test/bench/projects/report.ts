import { changedFiles, printedDiff, titled } from "../black-box/differences";
import { countAndShare, markdownTable } from "../table";
import type { Outcome } from "./outcome";
import type { Subject, Verdict } from "./subject";

const SETS: Record<Subject["set"], { title: string; target?: number }> = {
  projects: { title: "Small projects", target: 0.85 },
  tuning: { title: "Slips, tuning half" },
  "held-out": { title: "Slips, held-out half", target: 0.9 },
};

function count(verdicts: Verdict[], result: Verdict["result"]) {
  return verdicts.filter((verdict) => verdict.result === result).length;
}

function row(title: string, outcomes: Outcome[]) {
  const baselines = outcomes.flatMap(({ baseline }) => baseline ?? []);
  const partial = outcomes.filter(
    ({ result, subject, repair }) => result === "left" && changedFiles(subject.broken, repair.files).length > 0,
  );
  return [
    title,
    String(outcomes.length),
    countAndShare(count(baselines, "right"), baselines.length),
    baselines.length > 0 ? String(count(baselines, "wrong")) : "",
    countAndShare(count(outcomes, "right"), outcomes.length),
    ...[count(outcomes, "wrong"), count(outcomes, "otherwise"), partial.length].map(String),
  ];
}

export function table(outcomes: Outcome[]) {
  const rows = Object.entries(SETS).flatMap(([set, { title }]) => {
    const group = outcomes.filter(({ subject }) => subject.set === set);
    const kinds = [...new Set(group.map(({ subject }) => subject.kind))].sort();
    const byKind = kinds.map((kind) =>
      row(
        `  ${kind}`,
        group.filter(({ subject }) => subject.kind === kind),
      ),
    );
    return group.length > 0 ? [row(title, group), ...byKind] : [];
  });
  return markdownTable(
    ["Cases", "Count", "Compiler: right", "Wrong", "Errata: right", "Wrong", "Mended otherwise", "Partly written"],
    rows,
  );
}

/** @param isWhole false when a filter has picked the cases, so that shares say nothing about the targets */
export function missedTargets(outcomes: Outcome[], isWhole: boolean) {
  const shares = Object.entries(SETS).flatMap(([set, { title, target = 0 }]) => {
    const group = outcomes.filter(({ subject }) => subject.set === set);
    return isWhole && count(group, "right") < target * group.length ? [`${title}: ${target * 100}% right`] : [];
  });
  return [...shares, ...(count(outcomes, "wrong") > 0 ? ["none wrong"] : [])];
}

export async function summary({ subject, result, fault, repair }: Outcome) {
  const [first] = (await subject.judge.check(subject.broken)).errors;
  const error = `${first?.code ?? "error"}: ${first?.message.split("\n")[0]}`;
  return [`${subject.name} [${result}, ${repair.rounds} rounds] ${error}`, fault, repair.trouble]
    .filter(Boolean)
    .join("\n  ");
}

export async function details(outcome: Outcome) {
  const { subject, repair } = outcome;
  const { errors } = await subject.judge.check(repair.files);
  return [
    `## ${await summary(outcome)}`,
    subject.note,
    ...titled("one right repair", printedDiff(subject.broken, subject.right)),
    ...titled("steps", [...repair.titles, ...repair.guesses.map((title) => `a guess was left: ${title}`)]),
    ...titled("written", printedDiff(subject.broken, repair.files)),
    ...titled(
      `${errors.length} errors remain`,
      errors.slice(0, 2).map(({ rendered }) => rendered.trimEnd()),
    ),
  ].join("\n");
}
