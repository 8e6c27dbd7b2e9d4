import type { Span } from "../../compiler/problem";
import type { Evidence } from "../evidence";
import { wordingOf } from "../reader";

/** What asks for a lifetime. */
export type Demander = keyof typeof DEMANDERS | "other";

/** Why a borrow lasts as long as it does. */
export type LaterUse = { place: Span } & (
  | { how: "used" | "stored" | "captured" | "called"; isInLaterPass: boolean }
  /** The destructor of `holder`, or of a temporary, may use it. */
  | { how: "dropped"; holder?: string; temporaryAt?: Span; isDeclaredEarlier: boolean }
  /** `lifetime` is `'static`, a name, or a number such as `'1` for one that has none. */
  | { how: "demanded"; by: Demander; lifetime: string }
);

const USES = { called: / by call/, stored: / stored /, captured: / captured / };

const DEMANDERS = {
  return: /^returning|was supposed to return/,
  argument: /^argument/,
  annotation: /^type annotation/,
  assignment: /^assignment/,
  cast: /^cast/,
  coercion: /^coercion/,
};

export function demanderIn(text: string): Demander {
  return wordingOf(text, DEMANDERS) ?? "other";
}

export function laterUse(evidence: Evidence): LaterUse | undefined {
  const use = evidence.find(/^(?:\w+ )?borrow (?:later )?(?:used|stored|captured) (?:here|by call)/);
  if (use) {
    return {
      place: use.place,
      how: wordingOf(use.text, USES) ?? "used",
      isInLaterPass: /later iteration/.test(use.text),
    };
  }
  const drop = evidence.find(/borrow might be used here, when (?:`(.+?)`|that temporary) is dropped/);
  if (drop) {
    const temporaryAt = evidence.find(/^a temporary with access to the .*borrow is created here/)?.place;
    const isDeclaredEarlier = evidence.said(/dropped in the opposite order/) !== undefined;
    return { place: drop.place, how: "dropped", holder: drop.groups[0], temporaryAt, isDeclaredEarlier };
  }
  const demand = evidence.find(/requires that (?:.+ is borrowed|(?:\w+ )?borrow lasts) for `(.+)`/);
  const lifetime = demand?.groups[0] ?? "";
  return demand && { place: demand.place, how: "demanded", by: demanderIn(demand.text), lifetime };
}

export function declarationIn(evidence: Evidence): Span | undefined {
  return evidence.find(/^binding `.+` declared here|^local binding introduced here/)?.place;
}
