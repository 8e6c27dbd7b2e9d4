import type { Span } from "../../compiler/problem";
import type { DiagnosisOf, Kind } from "../../diagnosis/diagnosis";
import { sentence, type Scene } from "../scene";
import type { Lane, OwnershipStory, Step } from "../story";

export type Teller<K extends Kind> = (scene: Scene, diagnosis: DiagnosisOf<K>) => OwnershipStory | undefined;

export type LaneDraft = Omit<Lane, "from" | "to">;

export interface StepDraft extends StepEffects {
  /** A clause, which becomes a sentence. */
  text: string;
  event: Step["event"];
  place: Span;
  lane: LaneDraft;
}

interface StepEffects {
  conflict?: boolean;
  /** The value in this step's lane does not outlast the step. */
  ends?: boolean;
  /** The lane of the variable that takes the value over. */
  opens?: LaneDraft;
  /** A borrow that still lasts at this step, even if no later step is its own. */
  cuts?: LaneDraft;
}

export const REJECTED = { conflict: true };

/** There is no step where there is no place. */
export function step(
  lane: LaneDraft,
  event: Step["event"],
  place: Span | undefined,
  text: string,
  effects?: StepEffects,
): StepDraft | undefined {
  return place && { lane, event, place, text, ...effects };
}

const LONGEST_LANE_NAME = 24;

export function valueLane(name: string | undefined): LaneDraft {
  const characters = Array.from(name ?? "value");
  const shown =
    characters.length > LONGEST_LANE_NAME ? [...characters.slice(0, LONGEST_LANE_NAME - 1), "…"] : characters;
  return { name: shown.join(""), kind: "value" };
}

/** @param isMutable undefined when nothing shows whether it is */
export function borrowLane(name: string | undefined, isMutable?: boolean): LaneDraft {
  const lane: LaneDraft = { ...valueLane(name), kind: isMutable ? "mutable" : "shared" };
  return isMutable === undefined ? { ...lane, kindUnknown: true } : lane;
}

/**
 * A value lasts from the first step until one ends it, and a borrow from its first step to its last.
 * One step is no story, unless the caller knows that it is the whole of what happens.
 * @param summary one clause, or several, each of which becomes a sentence
 */
export function timeline(
  scene: Scene,
  summary: string | (string | undefined)[],
  drafts: readonly (StepDraft | undefined)[],
  fewestSteps = 2,
): OwnershipStory | undefined {
  const steps = drafts.filter((draft) => draft !== undefined);
  if (steps.length < fewestSteps) return undefined;
  const used = [...new Set(steps.flatMap(({ lane, opens }) => (opens ? [lane, opens] : [lane])))];
  const lanes = [...used.filter(({ kind }) => kind === "value"), ...used.filter(({ kind }) => kind !== "value")];
  const sentences = [summary].flat().flatMap((clause) => (clause ? sentence(clause) : []));
  return {
    kind: "ownership",
    summary: sentences.join(" "),
    steps: steps.map(({ text, event, place, lane, conflict = false }) => {
      const macro = scene.code.macroAround(place);
      const clause = macro ? `in \`${macro}!\`, ${text}` : text;
      return { text: sentence(clause), event, conflict, lane: lanes.indexOf(lane), place };
    }),
    lanes: lanes.map((lane) => {
      const own = steps.flatMap((each, at) => (each.lane === lane || each.cuts === lane ? [at] : []));
      if (lane.kind !== "value") return { ...lane, from: own[0] ?? 0, to: own.at(-1) ?? 0 };
      const opened = steps.findIndex(({ opens }) => opens === lane);
      const ended = own.findLast((at) => steps[at]?.ends);
      return { ...lane, from: Math.max(0, opened), to: ended ?? steps.length - 1 };
    }),
  };
}
