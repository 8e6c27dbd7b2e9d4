import type { Span } from "../../compiler/problem";
import { quoted, type Scene } from "../scene";
import { actor, isClosure } from "./phrases";
import { borrowLane, type LaneDraft } from "./timeline";

/** A borrow, as a story tells it. */
export interface ToldBorrow {
  lane: LaneDraft;
  /** The variable that keeps it. */
  holder?: string;
  /** What makes or keeps it: "`best`", "the `for` loop". */
  borrower?: string;
  /** "`best` borrows `scores`", "the `for` loop borrows `scores`", "`scores` is borrowed mutably" */
  clause: string;
}

export interface Borrow {
  place: Span;
  /** Undefined when the compiler does not say; then the code may. */
  isMutable?: boolean;
  macro?: string;
}

/** @param keeper the variable that is seen to keep the borrow later on */
export function toldBorrow(scene: Scene, borrow: Borrow, subject: string, keeper?: string): ToldBorrow {
  const { code } = scene;
  const { place } = borrow;
  const isWritten = code.text(place).startsWith("&");
  const bound = isWritten ? code.boundTo(place) : undefined;
  const holder = keeper && keeper === code.binding(place) ? keeper : bound;
  const lane = laneOfBorrow(scene, borrow, holder ?? keeper);
  // A call that is given `&x` does not make the borrow, and may not be what keeps it.
  const maker = isWritten ? undefined : actor(scene, place, borrow.macro);
  const borrower = quoted(holder) || (code.isIterated(place) ? "the `for` loop" : maker);
  const who = holder && isClosure(scene, place) ? `the closure ${borrower}` : borrower;
  const how = lane.kind === "mutable" ? " mutably" : "";
  return { lane, holder, borrower, clause: who ? `${who} borrows ${subject}${how}` : `${subject} is borrowed${how}` };
}

export function laneOfBorrow(scene: Scene, { place, isMutable: known }: Borrow, name?: string): LaneDraft {
  const { code } = scene;
  const isMutable = known ?? (code.text(place).startsWith("&") ? /^&\s*mut\b/.test(code.text(place)) : undefined);
  const [method, root] = [code.method(place), code.root(place)];
  if (name ?? method) return borrowLane(name ?? `${method}()`, isMutable);
  if (isClosure(scene, place)) return borrowLane("closure", isMutable);
  return borrowLane(root ? `${isMutable ? "&mut " : "&"}${root}` : "borrow", isMutable);
}
