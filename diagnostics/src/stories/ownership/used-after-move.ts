import type { Span } from "../../compiler/problem";
import { inSourceOrder, samePlace, type Clue } from "../../diagnosis/evidence";
import { called, onLine, quoted, sentence, type Scene } from "../scene";
import type { OwnershipStory } from "../story";
import { shortType } from "../types/type-tree";
import { actor, captureStep, closureName, useInClosure } from "./phrases";
import { timeline, valueLane, type StepDraft } from "./timeline";

const MOVE = /^value (partially )?moved (?:into \w+ )?here|^`.+` (partially )?moved due to /;
const NOT_COPY = /^(?:partial )?move occurs because (?:`(.+?)`|value) has type `(.+)`, which does not implement/;

/** E0382 */
export function usedAfterMove(scene: Scene): OwnershipStory | undefined {
  const { evidence, code } = scene;
  const use = evidence.primary;
  const name = evidence.named(/: `(.+)`$/);
  const subject = quoted(name, "the value");
  const lane = valueLane(name);
  const moves = inSourceOrder(evidence.all(MOVE).filter(({ place }) => !samePlace(place, use)));
  const declared = evidence.find(NOT_COPY);
  const [, type] = evidence.said(NOT_COPY)?.groups ?? [];
  const reason = type ? whyItMoves(type) : undefined;
  const declaration: StepDraft | undefined =
    type && declared && ![use, ...moves.map(({ place }) => place)].some((place) => samePlace(place, declared.place))
      ? {
          text: declarationText(quoted(declared.groups[0], subject), type),
          event: "declare",
          place: declared.place,
          lane,
        }
      : undefined;

  if (moves.length === 0) {
    const repeated = repeatedMove(scene, subject);
    if (!repeated) return undefined;
    return timeline(scene, told(repeated.summary, reason), [
      declaration,
      { text: repeated.first, event: "move", place: use, lane, ends: true },
      { text: repeated.second, event: "use", place: use, lane, conflict: true },
    ]);
  }

  const first = moves[0] as Clue;
  const isPartial = moves.some(({ groups }) => groups.some(Boolean));
  const nextPass = moves.every(({ place }) => code.loopsBack(place, use));
  const who = actor(scene, use, evidence.macro);
  const what = isPartial ? `all of ${subject}` : subject;
  const isAssignment = evidence.message.startsWith("assign");
  const needs = isAssignment
    ? `a part of ${subject} is assigned`
    : who
      ? `${who} needs ${what}`
      : `${what} is needed again`;
  const moved = moveClause(scene, first, name);
  const isSameCall =
    who !== undefined && who === actor(scene, first.place) && code.line(use) === code.line(first.place);
  const again = isSameCall
    ? "it is passed again"
    : who
      ? `${who} needs it`
      : isAssignment
        ? "a part of it is assigned"
        : "it is used again";
  const when = nextPass ? " on the loop's next pass" : onLine(scene, use, first.place);
  const summary = `${moved}${onLine(scene, first.place)}, so ${isPartial ? `${subject} is no longer whole` : "it is gone"} when ${again}${when}`;

  return timeline(scene, told(summary, spentClosure(scene, subject) ?? reason), [
    declaration,
    ...moves.flatMap((move, at): (StepDraft | undefined)[] => {
      const owner = moves.length === 1 ? newOwner(scene, move, name) : undefined;
      const path = at > 0 && !isPartial ? "on another path, " : "";
      const inClosure = /into closure/.test(move.text)
        ? useInClosure(scene, move.place, /^variable .*moved due to use in/)
        : undefined;
      const text = `${path}${moveClause(scene, move, name)}`;
      const step = { text, event: "move", place: move.place, lane, ends: true } as const;
      const opens = owner ? valueLane(owner) : undefined;
      return [{ ...step, opens }, captureStep(inClosure, subject, opens ?? lane)];
    }),
    {
      text: `${nextPass ? "on the next pass, " : ""}${needs}, but ${isPartial ? "a part is" : "it is"} gone`,
      event: isAssignment ? "assign" : "use",
      place: use,
      lane,
      conflict: true,
    },
  ]);
}

function told(summary: string, reason: string | undefined): string {
  return reason ? `${sentence(summary)} ${sentence(reason)}` : sentence(summary);
}

function whyItMoves(type: string): string | undefined {
  if (type.startsWith("&mut ")) return "a mutable reference is moved, not copied";
  const short = shortType(type);
  return short.length <= 30 && !/[{@]/.test(short) ? `values of type \`${short}\` are moved, not copied` : undefined;
}

function declarationText(subject: string, type: string): string {
  return type.startsWith("&mut ")
    ? `${subject} is a mutable reference, which cannot be copied`
    : `${subject} owns a value of type \`${shortType(type)}\`, which is not \`Copy\``;
}

function spentClosure({ evidence }: Scene, subject: string): string | undefined {
  const given = evidence.said(/^closure cannot be invoked more than once because it moves the variable `(.+)` out/);
  return given && `${subject} can be called only once, because it gives \`${given.groups[0]}\` away`;
}

/** One piece of code is both the move and the use: it runs twice. */
function repeatedMove(scene: Scene, subject: string): { summary: string; first: string; second: string } | undefined {
  const { evidence, code } = scene;
  const place = evidence.primary;
  const move = evidence.find(MOVE) ?? { text: evidence.said(MOVE)?.text ?? "", place };
  const moved = moveClause(scene, move, evidence.named(/: `(.+)`$/));
  if (evidence.said(/in previous iteration of loop|^inside of this loop/)) {
    return {
      summary: `on the loop's first pass, ${moved}${onLine(scene, place)}, so it is gone when the next pass needs it`,
      first: `on the first pass, ${moved}`,
      second: `on the next pass, ${subject} is needed again, but it is gone`,
    };
  }
  const macro = evidence.macro ?? code.callee(place);
  if (!macro?.endsWith("!")) return undefined;
  return {
    summary: `\`${macro}\` uses ${subject} more than once${onLine(scene, place)}, and the first use moves it`,
    first: `the code that \`${macro}\` expands to moves ${subject}`,
    second: `the same expansion uses ${subject} again, but it is gone`,
  };
}

/** "`name` moves into `send()`" */
export function moveClause(
  scene: Scene,
  move: Pick<Clue, "text" | "place" | "macro">,
  name: string | undefined,
): string {
  const { code } = scene;
  const { text, place } = move;
  const written = code.snippet(place);
  const isField = name !== undefined && written?.startsWith(`${name}.`) && /^[\w.]+$/.test(written);
  const subject = isField ? quoted(written) : `${/partially/.test(text) ? "part of " : ""}${quoted(name, "the value")}`;
  if (/into closure/.test(text))
    return `${subject} moves into the closure ${quoted(closureName(scene, place))}`.trimEnd();
  if (/^async\b/.test(code.text(place))) return `${subject} moves into the \`async\` block`;
  if (/implicit call to `\.into_iter/.test(text)) return `${subject} moves into the \`for\` loop`;
  if (/this await/.test(text)) return `${subject} is used up by \`.await\``;
  if (/usage in operator/.test(text)) return `${subject} is used up by ${quoted(written, "the operator")}`;
  if (/this call/.test(text)) return `${subject} is used up by being called`;
  if (/method call/.test(text)) {
    const method = /^\p{ID_Continue}+/u.exec(code.text(place))?.[0];
    return `${subject} is used up by ${called(method, "a method call")}`;
  }
  if (move.macro?.endsWith("!")) return `${subject} moves into \`${move.macro}\``;
  const owner = newOwner(scene, move, name);
  if (owner) return `${subject} moves into \`${owner}\``;
  const [callee, struct] = [code.callee(place), code.structAround(place)];
  if (struct || /(?:^|:)\p{Lu}\w*$/u.test(callee ?? "")) return `${subject} moves into the new \`${struct ?? callee}\``;
  if (callee) return `${subject} moves into ${called(callee)}`;
  return `${subject} is moved`;
}

/** The variable that has the value afterwards: the left side of a `let`, or a name in a pattern. */
function newOwner(
  scene: Scene,
  { text, place }: { text: string; place: Span },
  name: string | undefined,
): string | undefined {
  const { code } = scene;
  if (/into closure/.test(text)) return closureName(scene, place);
  // A macro's own names are not the user's variables.
  if (code.macroAround(place)) return undefined;
  if (/due to/.test(text)) return undefined;
  const own = code.name(place);
  const isPattern = own && own !== name?.replace(/^\*+/, "") && own !== "async";
  return isPattern ? own : code.boundTo(place);
}
