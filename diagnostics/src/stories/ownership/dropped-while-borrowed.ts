import type { Span } from "../../compiler/problem";
import type { DiagnosisOf } from "../../diagnosis/diagnosis";
import { onLine, quoted, type Scene } from "../scene";
import type { OwnershipStory } from "../story";
import { laneOfBorrow, toldBorrow } from "./borrow";
import { lastingClause, toldUse, useStep } from "./later-use";
import { functionAt } from "./phrases";
import { REJECTED, step, timeline, valueLane, type StepDraft, type Teller } from "./timeline";

export const tellDroppedWhileBorrowed: Teller<"dropped-while-borrowed"> = (scene, diagnosis) => {
  const { at, endAt, laterUse, macro } = diagnosis;
  if (!endAt) return undefined;
  if (diagnosis.value === "temporary") return tellTemporary(scene, diagnosis, endAt);
  const place = diagnosis.closureAt ?? at;
  const name = diagnosis.name ?? scene.code.root(place);
  const [subject, value] = [quoted(name, "the value"), valueLane(name)];
  const hasDestructor = diagnosis.value === "destructor";
  const later = laterUse && toldUse(scene, laterUse, place, endAt);
  const borrowed = hasDestructor ? `a part of ${subject}` : subject;
  const { lane, holder, clause } = toldBorrow(scene, { place, macro }, borrowed, later?.holder);
  const borrow = step(lane, lane.kind === "mutable" ? "borrowMut" : "borrow", place, clause);

  if (diagnosis.value === "thread-local") {
    const returns = `${functionAt(scene, place)} returns`;
    const summary = `${subject} belongs to one thread, so the borrow${onLine(scene, place)} has to end before ${returns}`;
    return timeline(scene, summary, [
      borrow,
      step(lane, "escape", endAt, `${returns}, but the borrow goes on`, REJECTED),
    ]);
  }
  const where = onLine(scene, endAt, place);
  const before = later && laterUse.how !== "demanded" ? ` before that${where && ","}` : "";
  const [ends, goes] = hasDestructor
    ? [`the destructor of ${subject} needs it back`, ", and its destructor needs what is still borrowed"]
    : [`${subject} is dropped${before}`, " and is dropped, while it is still borrowed"];
  const end = step(value, "drop", endAt, `${subject} goes out of scope${goes}`, {
    ...REJECTED,
    ends: true,
    cuts: lane,
  });
  return timeline(scene, `${clause}${onLine(scene, place)}${lastingClause(later, holder)}, but ${ends}${where}`, [
    step(value, "declare", diagnosis.declaredAt, `${subject} is declared`),
    borrow,
    ...inOrder(end, useStep(lane, laterUse, later)),
  ]);
};

function tellTemporary(
  scene: Scene,
  { at, laterUse }: DiagnosisOf<"dropped-while-borrowed">,
  endAt: Span,
): OwnershipStory | undefined {
  const { code } = scene;
  const later = laterUse && toldUse(scene, laterUse, at, endAt);
  const { holder, clause } = toldBorrow(scene, { place: at }, "the temporary", later?.holder);
  const [value, lane] = [valueLane("temporary"), laneOfBorrow(scene, { place: at }, later?.holder ?? "borrow")];
  const made = `${quoted(code.snippet(at), "this expression")} makes a temporary value`;
  const closes = code.text(endAt) === ";" ? " at the end of that statement" : " straight after";
  const summary = `${made}${onLine(scene, at)}, which is dropped${onLine(scene, endAt, at) || closes}`;
  const effects = { ...REJECTED, ends: true, cuts: lane };
  const end = step(value, "drop", endAt, "the temporary is dropped here, while it is still borrowed", effects);
  // The span of a temporary is the code that makes it, which is not what borrows it.
  const borrow = step(lane, "borrow", at, holder ? clause : "the temporary is borrowed");
  const steps = [step(value, "declare", at, made), borrow, ...inOrder(end, useStep(lane, laterUse, later))];
  return timeline(scene, [summary, later?.clause.replace("that borrow", "a borrow of it")], steps);
}

/** A demand for a lifetime is made before the value ends; a use comes after. */
function inOrder(end: StepDraft | undefined, use: StepDraft | undefined): (StepDraft | undefined)[] {
  return use?.event === "escape" ? [use, end] : [end, use];
}

export const tellHeldAcrossYield: Teller<"held-across-yield"> = (scene, { at, yieldAt }) => {
  const { lane, clause } = toldBorrow(scene, { place: at }, quoted(scene.code.root(at), "a value in the coroutine"));
  const summary = `${clause}${onLine(scene, at)}, and that borrow lasts across the \`yield\`${onLine(scene, yieldAt, at)}, where the coroutine may be moved`;
  return timeline(scene, summary, [
    step(lane, "borrow", at, clause),
    step(lane, "escape", yieldAt, "the coroutine pauses, and may be moved while the borrow lasts", REJECTED),
  ]);
};
