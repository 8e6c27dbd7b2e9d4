import type { Span } from "../../compiler/problem";
import { called, onLine, quoted, sentence, type Scene } from "../scene";
import type { OwnershipStory, Step } from "../story";
import { lastingClause, laterUse, laterUseStep, type LaterUse } from "./later-use";
import { actor, calledAt, captureStep, closureName, declarationStep, useInClosure } from "./phrases";
import { borrowLane, isClosure, timeline, valueLane } from "./timeline";

const FIRST_BORROW =
  /^(?:first )?(mutable |immutable )?borrow (?:of .+ )?occurs here|is borrowed here$|^\w+ construction occurs here|^first closure is constructed/;
const EVERY_PASS =
  /mutably borrowed here in the previous iteration|^closures are constructed here in different iterations/;
const FIRST_CAPTURE = /^(?:first )?borrow occurs due to use (?:of .+ )?in closure/;

/** What the rejected code does to the value. */
interface Action {
  event: Step["event"];
  /** After "cannot". */
  active: string;
  /** After "cannot be". */
  passive: string;
}

/** E0499 to E0503, E0505, E0506 and E0524: something is done to a value while a borrow of it lasts. */
export function borrowConflict(scene: Scene): OwnershipStory | undefined {
  const { evidence, code } = scene;
  const conflict = evidence.primary;
  const first = evidence.secondary(FIRST_BORROW);
  const everyPass = !first && evidence.said(EVERY_PASS) !== undefined;
  const borrow = everyPass ? conflict : first?.place;
  const written = evidence.named(/`(.+?)`/);
  if (!borrow || !written) return undefined;

  const name = evidence.code === "E0506" || evidence.code === "E0503" ? written : written.replace(/^\*+/, "");
  const subject = quoted(name);
  const action = actionOf(scene);
  const later = laterUse(scene, borrow, conflict);
  const mutable = firstIsMutable(scene);
  const holder = holderOf(scene, borrow, later);
  const value = valueLane(name);
  const held = borrowLane(scene, borrow, holder ?? later?.holder, mutable);
  const declaration = declarationStep(scene, subject, value);
  const isBorrow = action.event === "borrow" || action.event === "borrowMut";
  const second = isBorrow
    ? borrowLane(
        scene,
        conflict,
        code.boundTo(conflict) ?? (isClosure(scene, conflict) ? closureName(scene, conflict) : undefined),
        action.event === "borrowMut",
      )
    : value;

  const part = code.snippet(borrow)?.replace(/^&(mut )?/, "");
  const borrowed = part?.startsWith(`${name}.`) && /^[\w.]+$/.test(part) ? quoted(part) : subject;
  const borrows = borrowClause(scene, borrow, {
    subject: borrowed,
    holder,
    mutable: held.kind === "mutable",
    macro: first?.macro,
  });
  const nextPass = everyPass || code.loopsBack(borrow, conflict);
  const rejected = action.event === "assign" ? undefined : rejectedActor(scene, conflict);
  const isSecondClosure = rejected === "the closure" && isClosure(scene, borrow) && !everyPass;
  const who = rejected === later?.call ? undefined : isSecondClosure ? "a second closure" : rejected;
  const borrower = holder ? quoted(holder) : borrowerAt(scene, borrow, first?.macro);
  const again = everyPass || (held.kind === "mutable" && action.event === "borrowMut") ? " again" : "";
  const denied = who
    ? `${who} cannot ${action.active.replace("…", subject)}${again}`
    : `${subject} cannot be ${action.passive}${again}`;
  const when = nextPass ? " on the loop's next pass" : onLine(scene, conflict, borrow);
  const lasts = lastingClause(later, holder);

  return timeline(scene, sentence(`${borrows}${onLine(scene, borrow)}${lasts}, so ${denied}${when}`), [
    declaration,
    {
      text: `${nextPass ? "on one pass, " : ""}${borrows}`,
      event: held.kind === "mutable" ? "borrowMut" : "borrow",
      place: borrow,
      lane: held,
      opens: declaration ? undefined : value,
    },
    isClosure(scene, borrow) ? captureStep(useInClosure(scene, borrow, FIRST_CAPTURE), subject, held) : undefined,
    {
      text: `${nextPass ? "on the next pass, " : ""}${denied} while ${(holder || borrower?.startsWith("the ")) && !isSecondClosure && borrowed === subject ? `${borrower} borrows it` : "the first borrow lasts"}`,
      event: action.event,
      place: conflict,
      lane: second,
      conflict: true,
      cuts: held,
    },
    later && laterUseStep(later, held),
  ]);
}

function actionOf({ evidence }: Scene): Action {
  if (evidence.code === "E0505") return { event: "move", active: "take …", passive: "moved" };
  if (evidence.code === "E0506") return { event: "assign", active: "change …", passive: "given a new value" };
  if (evidence.code === "E0503") return { event: "use", active: "use …", passive: "used" };
  return /` (?:\(via .+\) )?as immutable because/.test(evidence.message)
    ? { event: "borrow", active: "read …", passive: "read" }
    : { event: "borrowMut", active: "borrow … mutably", passive: "borrowed mutably" };
}

function firstIsMutable({ evidence }: Scene): boolean | undefined {
  if (/also borrowed as immutable/.test(evidence.message)) return false;
  return /^E0(500|505|506)$/.test(evidence.code ?? "") ? undefined : true;
}

/** The actor of a statement such as `let b = &mut a;` is nobody: the sentence is then passive. */
function rejectedActor(scene: Scene, conflict: Span): string | undefined {
  const callee = scene.evidence.code === "E0502" ? calledAt(scene, conflict) : undefined;
  if (callee && !scene.evidence.macro) return called(callee);
  const isExplicit = scene.code.text(conflict).startsWith("&") && !scene.code.callee(conflict);
  return isExplicit ? undefined : actor(scene, conflict, scene.evidence.macro);
}

/** The variable that the borrowing statement sets, if that is the borrow or is what the compiler sees used later. */
export function holderOf({ code }: Scene, borrow: Span, later: LaterUse | undefined): string | undefined {
  const binding = code.binding(borrow);
  if (binding && binding === later?.holder) return binding;
  return code.text(borrow).startsWith("&") ? code.boundTo(borrow) : undefined;
}

/** "`best` borrows `scores`", "the `for` loop borrows `scores`", "`scores` is borrowed mutably" */
export function borrowClause(
  scene: Scene,
  borrow: Span,
  { subject, holder, mutable, macro }: { subject: string; holder?: string; mutable: boolean; macro?: string },
): string {
  const how = mutable ? " mutably" : "";
  if (holder) return `${isClosure(scene, borrow) ? "the closure " : ""}\`${holder}\` borrows ${subject}${how}`;
  const who = borrowerAt(scene, borrow, macro);
  return who ? `${who} borrows ${subject}${how}` : `${subject} is borrowed${how}`;
}

/** A call that is given `&x` does not make the borrow, and may not be what keeps it. */
function borrowerAt(scene: Scene, borrow: Span, macro: string | undefined): string | undefined {
  if (scene.code.isIterated(borrow)) return "the `for` loop";
  return scene.code.text(borrow).startsWith("&") ? undefined : actor(scene, borrow, macro);
}
