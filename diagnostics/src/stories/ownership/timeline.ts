import type { Span } from "../../compiler/problem";
import { sentence, type Scene } from "../scene";
import type { Lane, OwnershipStory, Step } from "../story";

export type LaneDraft = Omit<Lane, "from" | "to">;

export interface StepDraft {
  /** A clause, which becomes a sentence. */
  text: string;
  event: Step["event"];
  place: Span;
  lane: LaneDraft;
  conflict?: boolean;
  /** The value in this step's lane does not outlast the step. */
  ends?: boolean;
  /** The lane of the variable that takes the value over. */
  opens?: LaneDraft;
  /** A borrow that still lasts at this step, even if no later step is its own. */
  cuts?: LaneDraft;
}

const LONGEST_LANE_NAME = 24;

export function valueLane(name: string | undefined): LaneDraft {
  return { name: laneName(name ?? "value"), kind: "value" };
}

/** @param mutable undefined when the compiler does not say; then the code may */
export function borrowLane(scene: Scene, borrow: Span, holder?: string, mutable?: boolean): LaneDraft {
  const { code } = scene;
  const written = /^&\s*(mut\b)?/.exec(code.text(borrow));
  const isMutable = mutable ?? (written ? written[1] !== undefined : undefined);
  const method = code.method(borrow);
  const root = code.root(borrow);
  const fallback = root ? `${isMutable ? "&mut " : "&"}${root}` : "borrow";
  const name = laneName(holder ?? (method ? `${method}()` : isClosure(scene, borrow) ? "closure" : fallback));
  return { name, kind: isMutable ? "mutable" : "shared", ...(isMutable === undefined ? { kindUnknown: true } : {}) };
}

export function isClosure({ code }: Scene, span: Span): boolean {
  return /^(?:(?:async|static|move)\s*)*\|/.test(code.text(span));
}

function laneName(name: string): string {
  const characters = Array.from(name);
  return characters.length > LONGEST_LANE_NAME ? `${characters.slice(0, LONGEST_LANE_NAME - 1).join("")}…` : name;
}

/**
 * A value lasts from the first step until one ends it, and a borrow from its first step to its last.
 * One step is no story, unless the caller knows that it is the whole of what happens.
 */
export function timeline(
  scene: Scene,
  summary: string,
  drafts: readonly (StepDraft | undefined)[],
  fewestSteps = 2,
): OwnershipStory | undefined {
  const steps = drafts.filter((draft) => draft !== undefined);
  if (steps.length < fewestSteps) return undefined;
  const used = [...new Set(steps.flatMap(({ lane, opens }) => (opens ? [lane, opens] : [lane])))];
  const lanes = [...used.filter(({ kind }) => kind === "value"), ...used.filter(({ kind }) => kind !== "value")];
  return {
    kind: "ownership",
    summary,
    steps: steps.map(({ text, event, place, lane, conflict = false }) => {
      const macro = scene.code.macroAround(place);
      return {
        text: sentence(macro ? `in \`${macro}!\`, ${text}` : text),
        event,
        conflict,
        lane: lanes.indexOf(lane),
        place,
      };
    }),
    lanes: lanes.map((lane) => {
      const own = steps.flatMap((step, at) => (step.lane === lane || step.cuts === lane ? [at] : []));
      if (lane.kind !== "value") return { ...lane, from: own[0] ?? 0, to: own.at(-1) ?? 0 };
      const opened = steps.findIndex(({ opens }) => opens === lane);
      const ended = own.findLast((at) => steps[at]?.ends);
      return { ...lane, from: Math.max(0, opened), to: ended ?? steps.length - 1 };
    }),
  };
}
