import { printedDiff, titled } from "../black-box/differences";
import { HALVES } from "../seeded";
import { median } from "../speed/measure";
import { countAndShare, markdownTable } from "../table";
import { KINDS } from "./changes";
import { MODES, type Mode, type Outcome } from "./outcome";

const TARGET = { right: 0.95, checks: 5 };

function count(outcomes: Outcome[], result: Outcome["result"]) {
  return outcomes.filter((outcome) => outcome.result === result).length;
}

function inMode(outcomes: Outcome[], mode: Mode) {
  return outcomes.filter((outcome) => outcome.mode === mode);
}

export function resultTable(outcomes: Outcome[], modes: Mode[]) {
  const rows = HALVES.flatMap((half) =>
    [false, true].flatMap((invents) => {
      const group = outcomes.filter(({ change }) => change.half === half && (change.invents !== undefined) === invents);
      const kinds = Object.keys(KINDS).map((kind) => ({
        name: `  ${kind}`,
        group: group.filter(({ change }) => change.kind === kind),
      }));
      return [{ name: `${half}, ${invents ? "something" : "nothing"} to invent`, group }, ...kinds];
    }),
  );
  const cells = (group: Outcome[]) => [
    countAndShare(count(group, "right"), group.length),
    String(count(group, "wrong")),
  ];
  return markdownTable(
    ["Changes", "Count", ...modes.flatMap((mode) => [`${MODES[mode]}: right`, "Wrong"])],
    rows
      .filter(({ group }) => group.length > 0)
      .map(({ name, group }) => [
        name,
        String(group.length / modes.length),
        ...modes.flatMap((mode) => cells(inMode(group, mode))),
      ]),
  );
}

/** The repairs that the time target is about. Those that give up count too, as the user waits for them as well. */
function timed(outcomes: Outcome[], mode: Mode) {
  return inMode(outcomes, mode).filter(({ change }) => !change.invents);
}

function checksOf(outcomes: Outcome[], measure: "wallMs" | "cpuMs") {
  return median(outcomes.map(({ repair, baseline }) => repair.cost[measure] / baseline[measure]));
}

/** No target rests on this. It shows how much of a repair is the compiler's work on a real change. */
function finishedChecksOf(outcomes: Outcome[]) {
  const ratios = outcomes.flatMap(({ repair, finishedCheck }) =>
    finishedCheck ? repair.cost.wallMs / finishedCheck.wallMs : [],
  );
  return ratios.length > 0 ? median(ratios).toFixed(1) : "";
}

export interface Scaled {
  once: Outcome[];
  tenTimes: Outcome[];
}

export function timeTable(outcomes: Outcome[], modes: Mode[], { once, tenTimes }: Scaled) {
  const rows = [
    ...modes.map((mode) => ({ name: MODES[mode], group: timed(outcomes, mode) })),
    {
      name: "With history, right repairs",
      group: timed(outcomes, "history").filter(({ result }) => result === "right"),
    },
    { name: "Changes with many uses", group: once },
    { name: "The same with ten times the uses", group: tenTimes },
  ];
  return markdownTable(
    [
      "Medians",
      "Count",
      "Right",
      "Errors at first",
      "Incremental checks",
      "The same in CPU time",
      "Checks of the finished change",
      "Compiler rounds",
    ],
    rows
      .filter(({ group }) => group.length > 0)
      .map(({ name, group }) => [
        name,
        ...[group.length, count(group, "right"), median(group.map(({ errors }) => errors))].map(String),
        checksOf(group, "wallMs").toFixed(1),
        checksOf(group, "cpuMs").toFixed(1),
        finishedChecksOf(group),
        String(median(group.map(({ repair }) => repair.rounds))),
      ]),
  );
}

export function faultCounts(outcomes: Outcome[]) {
  const faults = outcomes.flatMap(({ mode, fault, repair }) => {
    const what = repair.trouble === undefined ? fault?.split(":")[0] : "The command gave no answer";
    return what ? [`${MODES[mode]}. ${what}`] : [];
  });
  return [...new Set(faults)].sort().map((fault) => `${fault}: ${faults.filter((other) => other === fault).length}`);
}

export function missedTargets(outcomes: Outcome[], { tenTimes }: Scaled) {
  const heldOut = timed(outcomes, "history").filter(({ change }) => change.half === "held-out");
  const sound = [...outcomes, ...tenTimes].filter(({ mode }) => mode !== "guess");
  const isSlow = (group: Outcome[]) => group.length > 0 && checksOf(group, "wallMs") > TARGET.checks;
  const misses = {
    [`${TARGET.right * 100}% right on the held-out half, with history`]:
      count(heldOut, "right") < TARGET.right * heldOut.length,
    "none wrong, with history or without": count(sound, "wrong") > 0,
    [`the median repair within ${TARGET.checks} incremental checks`]: isSlow(timed(outcomes, "history")),
    [`within ${TARGET.checks} incremental checks at ten times the uses`]: isSlow(tenTimes),
  };
  return Object.keys(misses).filter((target) => misses[target]);
}

export function summary({ change, mode, result, fault, repair, errors }: Outcome) {
  const facts = `${mode}: ${result}, ${errors} errors, ${repair.rounds} rounds`;
  return [`${change.name} [${facts}] ${change.note}`, fault, repair.trouble].filter(Boolean).join(". ");
}

export async function details(outcome: Outcome) {
  const { change, repair } = outcome;
  const { errors } = await change.judge.check(repair.files);
  return [
    `## ${summary(outcome)}`,
    ...titled("change", printedDiff(change.head, change.broken)),
    ...titled("steps", [
      ...new Set(repair.titles),
      ...new Set(repair.guesses.map((title) => `a guess was left: ${title}`)),
    ]),
    ...titled("written", printedDiff(change.broken, repair.files)),
    ...titled("from there to one right repair", printedDiff(repair.files, change.right)),
    ...titled(
      `${errors.length} errors remain`,
      errors.slice(0, 2).map(({ rendered }) => rendered.trimEnd()),
    ),
  ].join("\n");
}
