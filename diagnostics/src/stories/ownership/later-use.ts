import type { Span } from "../../compiler/problem";
import { samePlace } from "../../diagnosis/evidence";
import { called, onLine, quoted, type Scene } from "../scene";
import { calledAt, functionAt } from "./phrases";
import type { LaneDraft, StepDraft } from "./timeline";

/** Why a borrow lasts past the step that conflicts with it. */
export interface LaterUse {
  place: Span;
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
  event: "use" | "drop" | "escape";
}

const USED =
  /^(?:\w+ )?borrow (?:later )?(used|stored|captured) (here|by call)(?: by (closure|trait object))?(, in later iteration)?/;
const DESTRUCTOR = /borrow might be used here, when (?:`(.+?)`|that temporary) is dropped/;
const REQUIRED = /^(.*?) ?requires that (?:.+ is borrowed|(?:\w+ )?borrow lasts) for `(.+)`/;

export function laterUse(scene: Scene, borrow: Span, conflict: Span): LaterUse | undefined {
  return plainUse(scene, borrow, conflict) ?? destructorUse(scene) ?? requiredUse(scene, borrow);
}

export function laterUseStep({ text, event, place }: LaterUse, lane: LaneDraft): StepDraft {
  return { text, event, place, lane };
}

function plainUse(scene: Scene, borrow: Span, conflict: Span): LaterUse | undefined {
  const { evidence, code } = scene;
  const clue = evidence.find(USED);
  if (!clue) return undefined;
  const { place } = clue;
  const [verb, how, , inLaterPass] = clue.groups;
  if (how === "by call") {
    const call = called(/\p{ID_Continue}+$/u.exec(code.snippet(place) ?? "")?.[0], "the call");
    return {
      place,
      event: "use",
      call,
      clause: `${call} still needs that borrow`,
      text: `${call} runs, so the first borrow has to last until here`,
    };
  }
  if (code.isIterated(place) && code.isIterated(borrow) && code.line(place) === code.line(borrow)) {
    const text = "the loop goes on to its next item, for which it needs its borrow";
    return {
      place,
      event: "use",
      predicate: "keeps that borrow until it ends",
      clause: "the loop keeps that borrow until it ends",
      text,
    };
  }
  const nextPass = inLaterPass !== undefined || code.loopsBack(conflict, place);
  const when = nextPass && !samePlace(borrow, conflict) ? " on the loop's next pass" : onLine(scene, place, borrow);
  const holder = verb === "captured" || samePlace(place, borrow) ? undefined : code.root(place);
  const pass = nextPass && !samePlace(borrow, conflict) ? "on the next pass, " : "";
  if (verb === "stored") {
    const text = `the borrow is stored in ${quoted(holder, "this")}, which lives on`;
    return {
      place,
      holder,
      event: "use",
      clause: `that borrow is stored in ${quoted(holder, "a value")}, which lives longer`,
      text,
    };
  }
  if (!holder) {
    return {
      place,
      event: "use",
      clause: `that borrow is still needed${when}`,
      text: `${pass}the borrow is still needed here`,
    };
  }
  return {
    place,
    holder,
    event: "use",
    predicate: `is still used${when}`,
    clause: `\`${holder}\` still needs that borrow${when}`,
    text: `${pass}\`${holder}\` is used, so its borrow has to last until here`,
  };
}

function destructorUse(scene: Scene): LaterUse | undefined {
  const { evidence, code } = scene;
  const clue = evidence.find(DESTRUCTOR);
  if (!clue) return undefined;
  const [holder] = clue.groups;
  const made = evidence.find(/^a temporary with access to the .*borrow is created here/);
  const temporary = made && code.snippet(made.place);
  const who = quoted(holder, temporary ? `the temporary from \`${temporary}\`` : "a temporary");
  const opposite = evidence.said(/dropped in the opposite order/);
  const when = opposite || !holder ? "" : onLine(scene, clue.place);
  return {
    place: clue.place,
    holder,
    event: "drop",
    predicate: holder && `keeps that borrow until it is dropped${when}`,
    clause: `${who} keeps that borrow until it is dropped${when}`,
    text: `${who} is dropped${opposite ? " later because it was declared earlier" : ""}, and its destructor may use the borrow`,
  };
}

function requiredUse(scene: Scene, borrow: Span): LaterUse | undefined {
  const clue = scene.evidence.find(REQUIRED);
  if (!clue) return undefined;
  const { place } = clue;
  const [cause = "", lifetime = ""] = clue.groups;
  const length = lastsFor(scene, lifetime, borrow);
  if (cause.startsWith("returning")) {
    const clause = `that borrow is returned${onLine(scene, place, borrow)}`;
    const text = `the borrow is returned, so it has to last beyond the end of ${functionAt(scene, place)}`;
    return { place, event: "escape", clause: `${clause}, which makes it outlast ${functionAt(scene, place)}`, text };
  }
  const demands = `${demander(scene, cause, place)} needs`;
  return {
    place,
    event: "escape",
    clause: `${demands} that borrow to last ${length}`,
    text: `${demands} the borrow to last ${length}`,
  };
}

/** What asks for a lifetime, from the compiler's word for it: "argument", "type annotation", "assignment". */
export function demander(scene: Scene, cause: string, place: Span): string {
  const snippet = scene.code.snippet(place);
  if (cause === "argument") return called(calledAt(scene, place), "the call");
  if (cause === "type annotation") return snippet ? `the type \`${snippet}\`` : "the type annotation";
  return /^(assignment|cast|coercion)$/.test(cause) ? `the ${cause}` : "this code";
}

/** The compiler numbers the lifetimes that have no name; the user knows them by their parameter. */
function lastsFor(scene: Scene, lifetime: string, borrow: Span): string {
  if (lifetime === "'static") return "for the rest of the program (`'static`)";
  if (!/^'\d/.test(lifetime)) return `for all of \`${lifetime}\``;
  return `beyond the end of ${functionAt(scene, borrow)}`;
}

/** Goes on from "`best` borrows `scores` on line 3" to say why the borrow lasts. */
export function lastingClause(later: LaterUse | undefined, holder: string | undefined): string {
  if (!later) return "";
  return later.predicate && holder === later.holder ? ` and ${later.predicate}` : `, and ${later.clause}`;
}
