import type { DiagnosisOf } from "../../diagnosis/diagnosis";
import { called, onLine, quoted, type Scene } from "../scene";
import { laneOfBorrow, toldBorrow } from "./borrow";
import { lastingClause, toldUse, useStep } from "./later-use";
import { actor, calledAt, isClosure } from "./phrases";
import { REJECTED, step, timeline, valueLane, type Teller } from "./timeline";

/** What the rejected code does to the value: after "cannot", and after "cannot be". */
const ACTIONS = {
  move: ["take …", "moved"],
  assign: ["change …", "given a new value"],
  use: ["use …", "used"],
  borrow: ["read …", "read"],
  borrowMut: ["borrow … mutably", "borrowed mutably"],
} as const;

export const tellBorrowConflict: Teller<"borrow-conflict"> = (scene, diagnosis) => {
  const { code } = scene;
  const { at, action, borrow, isEveryPass, laterUse, declaredAt } = diagnosis;
  const name = action === "assign" || action === "use" ? diagnosis.name : diagnosis.name.replace(/^\*+/, "");
  const [subject, value] = [quoted(name), valueLane(name)];
  const part = code.snippet(borrow.place)?.replace(/^&(mut )?/, "");
  const borrowed = part?.startsWith(`${name}.`) && /^[\w.]+$/.test(part) ? quoted(part) : subject;
  const later = laterUse && toldUse(scene, laterUse, borrow.place, at);
  const { lane: held, holder, borrower, clause } = toldBorrow(scene, borrow, borrowed, later?.holder);

  const rejected = rejectedActor(scene, diagnosis);
  const isSecondClosure = rejected === "the closure" && isClosure(scene, borrow.place) && !isEveryPass;
  const who = isSecondClosure ? "a second closure" : rejected;
  const again = isEveryPass || (held.kind === "mutable" && action === "borrowMut") ? " again" : "";
  const [active, passive] = ACTIONS[action];
  const denied =
    who && rejected !== later?.call
      ? `${who} cannot ${active.replace("…", subject)}${again}`
      : `${subject} cannot be ${passive}${again}`;
  const isNamed = (holder || borrower?.startsWith("the ")) && !isSecondClosure && borrowed === subject;
  const meanwhile = isNamed ? `while ${borrower} borrows it` : "while the first borrow lasts";

  const isNextPass = isEveryPass || code.loopsBack(borrow.place, at);
  const [onePass, nextPass] = isNextPass ? ["on one pass, ", "on the next pass, "] : ["", ""];
  const when = isNextPass ? " on the loop's next pass" : onLine(scene, at, borrow.place);
  const second = laneOfBorrow(scene, { place: at, isMutable: action === "borrowMut" }, code.boundTo(at));
  const lane = action.startsWith("borrow") ? second : value;
  const taking = held.kind === "mutable" ? "borrowMut" : "borrow";
  const summary = `${clause}${onLine(scene, borrow.place)}${lastingClause(later, holder)}, so ${denied}${when}`;
  const capturedAt = isClosure(scene, borrow.place) ? borrow.capturedAt : undefined;
  return timeline(scene, summary, [
    step(value, "declare", declaredAt, `${subject} is declared`),
    step(held, taking, borrow.place, onePass + clause, { opens: declaredAt ? undefined : value }),
    step(held, "context", capturedAt, `the closure captures ${subject} because of this use`),
    step(lane, action, at, `${nextPass}${denied} ${meanwhile}`, { ...REJECTED, cuts: held }),
    useStep(held, laterUse, later),
  ]);
};

/** The actor of a statement such as `let b = &mut a;` is nobody: the sentence is then passive. */
function rejectedActor(scene: Scene, { at, action, macro }: DiagnosisOf<"borrow-conflict">): string | undefined {
  const callee = action.startsWith("borrow") && !macro ? calledAt(scene, at) : undefined;
  if (callee) return called(callee);
  const isWritten = scene.code.text(at).startsWith("&") && !scene.code.callee(at);
  return isWritten || action === "assign" ? undefined : actor(scene, at, macro);
}
