import type { Lane, OwnershipStory } from "../stories/story";
import { oneLine } from "./terminal-layout";
import { listing, type Canvas } from "./terminal-listing";
import type { Tone } from "./terminal-style";

/** Each kind of lane has a line of its own, so the drawing reads without colour. */
const LOOKS: Record<Lane["kind"], { line: string; tone: Tone; name: string }> = {
  value: { line: "┃", tone: "blue", name: "value" },
  shared: { line: "│", tone: "green", name: "shared borrow" },
  mutable: { line: "║", tone: "magenta", name: "mutable borrow" },
};

/** The user's lines in the order of the steps, with a lane beside them for each value or borrow. */
export function terminalTimeline(canvas: Canvas, story: OwnershipStory): string[] {
  const { paint } = canvas;
  const { steps, lanes } = story;
  const cell = (lane: Lane, laneIndex: number, reached: number, isOnRow: boolean): string => {
    const { line, tone } = LOOKS[lane.kind];
    const step = isOnRow ? steps[reached] : undefined;
    if (step?.lane === laneIndex) return step.conflict ? paint("red", "✗") : paint(tone, "●");
    if (step?.event === "move" && reached === lane.from && laneIndex > 0) return paint(tone, "●");
    if ((lane.from < reached || (lane.kind === "value" && laneIndex === 0)) && reached <= lane.to)
      return paint(tone, line);
    const isNeededLater = reached > lane.to && steps.slice(reached).some((later) => later.lane === laneIndex);
    return isNeededLater ? paint("dim", "┊") : " ";
  };
  const annotations = steps.map(({ place, text, conflict, lane }, at) => {
    const tone = conflict ? "red" : LOOKS[lanes[lane]?.kind ?? "value"].tone;
    return { place, text, number: `${at + 1}.`, tone, rejected: conflict };
  });
  const rows = listing(canvas, annotations, {
    width: lanes.length * 2 + 1,
    row: (reached, isOnRow) => `${lanes.map((lane, at) => cell(lane, at, reached, isOnRow)).join(" ")}  `,
  });
  return [...laneNames(canvas, lanes), ...rows];
}

/** Each name stands over its lane, one to a row. */
function laneNames({ paint }: Canvas, lanes: readonly Lane[]): string[] {
  return lanes.map(({ name, kind, kindUnknown }, at) => {
    const { tone, name: kindName } = LOOKS[kind];
    const leads = lanes.slice(0, at).map((lane) => `${paint(LOOKS[lane.kind].tone, "╎")} `);
    return `${leads.join("")}${paint(tone, oneLine(name))}${kind === "value" ? "" : paint("dim", ` (${kindUnknown ? "borrow" : kindName})`)}`;
  });
}
