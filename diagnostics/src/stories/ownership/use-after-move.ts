import { samePlace } from "../../compiler/spans";
import type { DiagnosisOf } from "../../diagnosis/diagnosis";
import { shortType } from "../../syntax/type-names";
import { isMutableReference } from "../../syntax/type-queries";
import { onLine, quoted, type Scene } from "../scene";
import type { OwnershipStory } from "../story";
import { actor, moveClause, newOwner } from "./phrases";
import { REJECTED, step, timeline, valueLane, type LaneDraft, type StepDraft, type Teller } from "./timeline";

type Facts = DiagnosisOf<"use-after-move">;

export const tellUseAfterMove: Teller<"use-after-move"> = (scene, diagnosis) => {
  const { code } = scene;
  const { at, name } = diagnosis;
  const [subject, lane] = [quoted(name, "the value"), valueLane(name)];
  const moves = diagnosis.moves.filter(({ place }) => !samePlace(place, at));
  const [first] = moves;
  if (!first) return tellRepeatedMove(scene, diagnosis);

  const isPartial = moves.some((move) => move.isPartial);
  const isAssigned = diagnosis.use === "assign";
  const who = actor(scene, at, diagnosis.macro);
  const what = isPartial ? `all of ${subject}` : subject;
  let [needs, again] = who
    ? [`${who} needs ${what}`, `${who} needs it`]
    : [`${what} is needed again`, "it is used again"];
  if (isAssigned) [needs, again] = [`a part of ${subject} is assigned`, "a part of it is assigned"];
  if (who && who === actor(scene, first.place) && code.line(at) === code.line(first.place))
    again = "it is passed again";

  const isNextPass = moves.every(({ place }) => code.loopsBack(place, at));
  const when = isNextPass ? " on the loop's next pass" : onLine(scene, at, first.place);
  const state = isPartial ? `${subject} is no longer whole` : "it is gone";
  const summary = `${moveClause(scene, first, name)}${onLine(scene, first.place)}, so ${state} when ${again}${when}`;
  const denied = `${isNextPass ? "on the next pass, " : ""}${needs}, but ${isPartial ? "a part is" : "it is"} gone`;
  const moveSteps = moves.flatMap((move, index) => {
    const owner = moves.length === 1 ? newOwner(scene, move, name) : undefined;
    const opens = owner ? valueLane(owner) : undefined;
    const path = index > 0 && !isPartial ? "on another path, " : "";
    return [
      step(lane, "move", move.place, path + moveClause(scene, move, name), { ends: true, opens }),
      step(opens ?? lane, "context", move.capturedAt, `the closure captures ${subject} because of this use`),
    ];
  });
  const use = step(lane, isAssigned ? "assign" : "use", at, denied, REJECTED);
  return timeline(scene, [summary, reason(diagnosis)], [declaration(diagnosis, lane), ...moveSteps, use]);
};

/** One piece of code is both the move and the use: it runs twice. */
function tellRepeatedMove(scene: Scene, diagnosis: Facts): OwnershipStory | undefined {
  const { at, name, moves, isInLoop } = diagnosis;
  const [subject, lane] = [quoted(name, "the value"), valueLane(name)];
  const macro = diagnosis.macro ?? scene.code.callee(at);
  if (!moves[0] || !(isInLoop || macro?.endsWith("!"))) return undefined;
  const moved = moveClause(scene, moves[0], name);
  const [summary, first, second] = isInLoop
    ? [
        `on the loop's first pass, ${moved}${onLine(scene, at)}, so it is gone when the next pass needs it`,
        `on the first pass, ${moved}`,
        `on the next pass, ${subject} is needed again, but it is gone`,
      ]
    : [
        `\`${macro}\` uses ${subject} more than once${onLine(scene, at)}, and the first use moves it`,
        `the code that \`${macro}\` expands to moves ${subject}`,
        `the same expansion uses ${subject} again, but it is gone`,
      ];
  const steps = [step(lane, "move", at, first, { ends: true }), step(lane, "use", at, second, REJECTED)];
  return timeline(scene, [summary, reason(diagnosis)], [declaration(diagnosis, lane), ...steps]);
}

function reason({ name, type, givesAway }: Facts): string | undefined {
  if (givesAway) return `${quoted(name)} can be called only once, because it gives \`${givesAway}\` away`;
  if (type && isMutableReference(type)) return "a mutable reference is moved, not copied";
  const shown = type && shortType(type);
  return shown && shown.length <= 30 && !/[{@]/.test(shown)
    ? `values of type \`${shown}\` are moved, not copied`
    : undefined;
}

function declaration({ at, name, type, declared, moves }: Facts, lane: LaneDraft): StepDraft | undefined {
  if (!type || !declared || [{ place: at }, ...moves].some(({ place }) => samePlace(place, declared.place)))
    return undefined;
  const state = isMutableReference(type)
    ? "is a mutable reference, which cannot be copied"
    : `owns a value of type \`${shortType(type)}\`, which is not \`Copy\``;
  return step(lane, "declare", declared.place, `${quoted(declared.name ?? name, "the value")} ${state}`);
}
