import type { Span } from "../../compiler/problem";
import { samePlace } from "../../compiler/spans";
import type { LaterUse } from "../../diagnosis/borrows/later-use";
import { called, onLine, quoted, type Scene } from "../scene";
import { demander, FOREVER, functionAt } from "./phrases";
import { step, type LaneDraft, type StepDraft } from "./timeline";

/** Why a borrow lasts past the step that conflicts with it. */
export interface ToldUse {
  /** The variable that keeps the borrow. */
  holder?: string;
  /** Said of the holder: "is still used on line 5". */
  predicate?: string;
  /** Stands alone in a summary: "`best` still needs that borrow on line 5". */
  clause: string;
  /** The call that needs the borrow, quoted. */
  call?: string;
  /** The step's own text. */
  text: string;
}

export function toldUse(scene: Scene, use: LaterUse, borrow: Span, conflict: Span): ToldUse {
  const { code } = scene;
  const { place } = use;
  if (use.how === "dropped") return toldDrop(scene, use);
  if (use.how === "demanded") return toldDemand(scene, use, borrow);
  if (use.how === "called") {
    const call = called(/\p{ID_Continue}+$/u.exec(code.snippet(place) ?? "")?.[0], "the call");
    const text = `${call} runs, so the first borrow has to last until here`;
    return { call, clause: `${call} still needs that borrow`, text };
  }
  if (code.isIterated(place) && code.isIterated(borrow) && code.line(place) === code.line(borrow)) {
    const predicate = "keeps that borrow until it ends";
    const text = "the loop goes on to its next item, for which it needs its borrow";
    return { predicate, clause: `the loop ${predicate}`, text };
  }
  const holder = use.how === "captured" || samePlace(place, borrow) ? undefined : code.root(place);
  if (use.how === "stored") {
    const text = `the borrow is stored in ${quoted(holder, "this")}, which lives on`;
    return { holder, clause: `that borrow is stored in ${quoted(holder, "a value")}, which lives longer`, text };
  }
  const isNextPass = (use.isInLaterPass || code.loopsBack(conflict, place)) && !samePlace(borrow, conflict);
  const when = isNextPass ? " on the loop's next pass" : onLine(scene, place, borrow);
  const pass = isNextPass ? "on the next pass, " : "";
  if (!holder) return { clause: `that borrow is still needed${when}`, text: `${pass}the borrow is still needed here` };
  const text = `${pass}\`${holder}\` is used, so its borrow has to last until here`;
  return { holder, predicate: `is still used${when}`, clause: `\`${holder}\` still needs that borrow${when}`, text };
}

function toldDrop(scene: Scene, use: LaterUse & { how: "dropped" }): ToldUse {
  const { holder, isDeclaredEarlier } = use;
  const temporary = use.temporaryAt && scene.code.snippet(use.temporaryAt);
  const who = quoted(holder, temporary ? `the temporary from \`${temporary}\`` : "a temporary");
  const keeps = `keeps that borrow until it is dropped${isDeclaredEarlier || !holder ? "" : onLine(scene, use.place)}`;
  const why = isDeclaredEarlier ? " later because it was declared earlier" : "";
  const text = `${who} is dropped${why}, and its destructor may use the borrow`;
  return { holder, predicate: holder && keeps, clause: `${who} ${keeps}`, text };
}

function toldDemand(scene: Scene, { by, lifetime, place }: LaterUse & { how: "demanded" }, borrow: Span): ToldUse {
  const owner = functionAt(scene, by === "return" ? place : borrow);
  if (by === "return") {
    const clause = `that borrow is returned${onLine(scene, place, borrow)}, which makes it outlast ${owner}`;
    return { clause, text: `the borrow is returned, so it has to last beyond the end of ${owner}` };
  }
  // The compiler numbers the lifetimes that have no name.
  const named = lifetime === "'static" ? FOREVER : `for all of \`${lifetime}\``;
  const length = /^'\d/.test(lifetime) ? `beyond the end of ${owner}` : named;
  const needs = `${demander(scene, by, place)} needs`;
  return { clause: `${needs} that borrow to last ${length}`, text: `${needs} the borrow to last ${length}` };
}

export function useStep(lane: LaneDraft, use: LaterUse | undefined, told: ToldUse | undefined): StepDraft | undefined {
  const event = use?.how === "dropped" ? "drop" : "use";
  return step(lane, use?.how === "demanded" ? "escape" : event, use?.place, told?.text ?? "");
}

/** Goes on from "`best` borrows `scores` on line 3" to say why the borrow lasts. */
export function lastingClause(later: ToldUse | undefined, holder: string | undefined): string {
  if (!later) return "";
  return later.predicate && holder === later.holder ? ` and ${later.predicate}` : `, and ${later.clause}`;
}
