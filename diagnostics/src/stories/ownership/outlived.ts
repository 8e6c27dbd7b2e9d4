import { onLine, quoted, sentence, type Scene } from "../scene";
import type { OwnershipStory } from "../story";
import { borrowClause, holderOf } from "./borrow-conflict";
import { lastingClause, laterUse, laterUseStep } from "./later-use";
import { declarationStep, functionAt } from "./phrases";
import { borrowLane, timeline, valueLane } from "./timeline";

const END =
  /dropped here while still borrowed|^temporary value is freed at the end|^here, drop of `(.+?)` needs exclusive access|will be dropped here, when|^end of enclosing function is here/;

/** E0597, E0712, E0713 and E0716: a value ends while a borrow of it lasts. */
export function outlived(scene: Scene): OwnershipStory | undefined {
  const { evidence, code } = scene;
  const end = evidence.find(END);
  if (!end) return undefined;
  const closure = evidence.find(/^value captured here/)?.place;
  const borrow = closure ?? evidence.primary;
  const isTemporary = evidence.code === "E0716";
  const name = isTemporary ? undefined : (end.groups[0] ?? evidence.named(/^`(.+)` does not/) ?? code.root(borrow));
  const subject = quoted(name, isTemporary ? "the temporary" : "the value");
  const later = laterUse(scene, borrow, end.place);
  const holder = holderOf(scene, borrow, later);
  const value = valueLane(isTemporary ? "temporary" : name);
  const held = borrowLane(scene, borrow, holder ?? later?.holder ?? (isTemporary ? "borrow" : undefined));
  const mutable = held.kind === "mutable";
  const made = `${quoted(code.snippet(borrow), "this expression")} makes a temporary value`;
  const borrowed = end.groups[0] ? `a part of ${subject}` : subject;
  // The span of a temporary is the code that makes it, which is not what borrows it.
  const borrows =
    isTemporary && !holder
      ? `${subject} is borrowed`
      : borrowClause(scene, borrow, { subject: borrowed, holder, mutable, macro: evidence.macro });

  if (evidence.code === "E0712") {
    const returns = `${functionAt(scene, borrow)} returns`;
    return timeline(
      scene,
      sentence(`${subject} belongs to one thread, so the borrow${onLine(scene, borrow)} has to end before ${returns}`),
      [
        { text: borrows, event: "borrow", place: borrow, lane: held },
        { text: `${returns}, but the borrow goes on`, event: "escape", place: end.place, lane: held, conflict: true },
      ],
    );
  }

  const closes = code.text(end.place) === ";" ? " at the end of that statement" : " straight after";
  const where = onLine(scene, end.place, borrow) || (isTemporary ? closes : "");
  const ends = end.groups[0]
    ? `the destructor of ${subject} needs it back`
    : `${subject} is dropped${later && later.event !== "escape" ? ` before that${where && ","}` : ""}`;
  const summary = isTemporary
    ? `${sentence(`${made}${onLine(scene, borrow)}, which is dropped${where}`)} ${later ? sentence(later.clause.replace("that borrow", "a borrow of it")) : ""}`.trimEnd()
    : sentence(`${borrows}${onLine(scene, borrow)}${lastingClause(later, holder)}, but ${ends}${where}`);
  const use = later && laterUseStep(later, held);
  // A demand for a lifetime is made before the value ends; a use comes after.
  const isDemand = later?.event === "escape";
  return timeline(scene, summary, [
    isTemporary ? { text: made, event: "declare", place: borrow, lane: value } : declarationStep(scene, subject, value),
    { text: borrows, event: mutable ? "borrowMut" : "borrow", place: borrow, lane: held },
    isDemand ? use : undefined,
    {
      text: isTemporary
        ? "the temporary is dropped here, while it is still borrowed"
        : end.groups[0]
          ? `${subject} goes out of scope, and its destructor needs what is still borrowed`
          : `${subject} goes out of scope and is dropped, while it is still borrowed`,
      event: "drop",
      place: end.place,
      lane: value,
      ends: true,
      conflict: true,
      cuts: held,
    },
    isDemand ? undefined : use,
  ]);
}

/** E0626 */
export function heldAcrossYield(scene: Scene): OwnershipStory | undefined {
  const { evidence, code } = scene;
  const pause = evidence.find(/^possible yield occurs here/)?.place;
  if (!pause) return undefined;
  const borrow = evidence.primary;
  const holder = holderOf(scene, borrow, undefined);
  const lane = borrowLane(scene, borrow, holder);
  const subject = quoted(code.root(borrow), "a value in the coroutine");
  const borrows = borrowClause(scene, borrow, { subject, holder, mutable: lane.kind === "mutable" });
  const summary = `${borrows}${onLine(scene, borrow)}, and that borrow lasts across the \`yield\`${onLine(scene, pause, borrow)}, where the coroutine may be moved`;
  return timeline(scene, sentence(summary), [
    { text: borrows, event: "borrow", place: borrow, lane },
    {
      text: "the coroutine pauses, and may be moved while the borrow lasts",
      event: "escape",
      place: pause,
      lane,
      conflict: true,
    },
  ]);
}
