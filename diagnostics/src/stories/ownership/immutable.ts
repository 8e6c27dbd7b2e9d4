import type { Span } from "../../compiler/problem";
import { inSourceOrder, samePlace } from "../../diagnosis/evidence";
import { called, onLine, quoted, sentence, type Scene } from "../scene";
import type { OwnershipStory } from "../story";
import { actor } from "./phrases";
import { timeline, valueLane, type LaneDraft, type StepDraft } from "./timeline";

const ADD_MUT = /consider (?:changing this to be|making this binding) mutable|^not mutable/;

/** E0384 */
export function reassigned(scene: Scene): OwnershipStory | undefined {
  const { evidence, code } = scene;
  const name = evidence.named(/`(.+)`/);
  if (!name) return undefined;
  const [subject, lane, again] = [quoted(name), valueLane(name), evidence.primary];
  const rejected = (text: string): StepDraft => ({ text, event: "assign", place: again, lane, conflict: true });
  const first = evidence.secondary(/^first assignment to/)?.place;
  if (first && !samePlace(first, again)) {
    const summary = `${subject} gets its value${onLine(scene, first)} and is not \`mut\`, so it cannot get another${onLine(scene, again, first)}`;
    return timeline(scene, sentence(summary), [
      { text: `${subject} gets its one value; it is not declared \`mut\``, event: "assign", place: first, lane },
      rejected(`${subject} would get a second value`),
    ]);
  }
  const declared = bindingPlace(scene);
  const declaration =
    declared && ({ text: `${subject} is declared without \`mut\``, event: "declare", place: declared, lane } as const);
  if (evidence.message.includes("argument")) {
    const summary = `the parameter ${subject} gets its value from the caller and is not \`mut\`, so it cannot get another${onLine(scene, again)}`;
    return timeline(scene, sentence(summary), [declaration, rejected(`${subject} would get a second value`)]);
  }
  if (code.loops(again).length === 0) return undefined;
  return timeline(
    scene,
    sentence(`${subject} is not \`mut\`, but on every pass the loop gives it a value${onLine(scene, again)}`),
    [
      declaration,
      { text: `on the first pass, ${subject} gets its one value`, event: "assign", place: again, lane },
      rejected("on the next pass, it would get a second"),
    ],
  );
}

/** The compiler points at a declaration by suggesting `mut` before it: the place is the token that follows. */
function bindingPlace(scene: Scene, pattern = ADD_MUT): Span | undefined {
  const place = inSourceOrder(scene.evidence.all(pattern)).findLast(
    (clue) => clue.place.start <= scene.evidence.primary.start,
  )?.place;
  if (!place || place.end > place.start) return place;
  const next = scene.trees.nodeAt({ ...place, end: place.start + 1 });
  return next ? { ...place, end: (next.firstChild ?? next).endIndex } : undefined;
}

/** E0594 and E0596 */
export function immutable(scene: Scene): OwnershipStory | undefined {
  const { evidence, code } = scene;
  const written = evidence.named(/`(.+?)`/);
  const name = written && /[\p{ID_Start}_]\p{ID_Continue}*/u.exec(written)?.[0];
  const cause = name && causeOf(scene, name);
  if (!cause) return undefined;
  const several = inSourceOrder(evidence.all(/^cannot borrow as mutable/)).map(({ place }) => place);
  const changes = several.length > 1 ? several : [evidence.primary];
  const target = quoted(written.replace(/^\*+/, ""));
  const denied = (place: Span): string => {
    const who = evidence.code === "E0596" && !/^&|\)$/.test(code.text(place)) && actor(scene, place, evidence.macro);
    if (who) return `${who} cannot change ${target}`;
    return evidence.code === "E0596" ? `${target} cannot be borrowed mutably` : `\`${written}\` cannot be changed`;
  };
  const [first = evidence.primary] = changes;
  return timeline(
    scene,
    sentence(
      `${cause.clause}, so ${cause.clause.includes("without") ? denied(first).replace(quoted(name), "it") : denied(first)}${onLine(scene, first)}`,
    ),
    [
      ...cause.steps,
      ...changes.map((place, at): StepDraft => {
        const event = evidence.code === "E0596" ? "borrowMut" : "assign";
        return { text: denied(place), event, place, lane: cause.lane, conflict: at === 0 };
      }),
    ],
  );
}

function causeOf(
  scene: Scene,
  name: string,
): { clause: string; lane: LaneDraft; steps: (StepDraft | undefined)[] } | undefined {
  const { evidence, code } = scene;
  const subject = quoted(name);
  const single = (clause: string, place: Span | undefined, lane: LaneDraft): ReturnType<typeof causeOf> => {
    return (
      place && {
        clause,
        lane,
        steps: [{ text: clause, event: lane.kind === "value" ? "declare" : "borrow", place, lane }],
      }
    );
  };
  if (evidence.message.includes("not declared as mutable")) {
    return single(`${subject} is declared without \`mut\``, bindingPlace(scene), valueLane(name));
  }
  if (evidence.message.includes("behind a `&` reference")) {
    const lane: LaneDraft = { ...valueLane(name), kind: "shared" };
    const iterator = evidence.find(/^this iterator yields `&` references/)?.place;
    if (iterator)
      return single(
        `${quoted(code.snippet(iterator), "the iterator")} lends each item for reading only`,
        iterator,
        lane,
      );
    const isReference = evidence.said(/^`(.+)` is a `&` reference/)?.groups[0] === name;
    const place = isReference
      ? bindingPlace(scene, /consider changing this to be a mutable reference|^this is an immutable reference/)
      : undefined;
    return single(`${subject} is a shared reference, which allows only reading`, place, lane);
  }
  const closure = evidence.find(/^in this closure/);
  if (!closure || !evidence.message.includes("captured variable in a `Fn` closure")) return undefined;
  const [declared, taker] = [
    evidence.find(/declared here, outside the closure/),
    evidence.find(/^expects `Fn` instead/),
  ];
  const lane: LaneDraft = { name: "closure", kind: "shared" };
  const clause = `${taker ? `${called(code.snippet(taker.place), "the callee")} takes the closure as \`Fn\`` : "the closure is an `Fn`"}, which may only read what it captures`;
  return {
    clause,
    lane,
    steps: [
      declared && {
        text: `${subject} is declared outside the closure`,
        event: "declare",
        place: declared.place,
        lane: valueLane(name),
      },
      { text: clause, event: "borrow", place: closure.place, lane },
    ],
  };
}

/** E0510 */
export function changedInGuard(scene: Scene): OwnershipStory | undefined {
  const { evidence } = scene;
  const matched = evidence.find(/^value is immutable in (.+)/);
  const name = evidence.named(/`(.+)`/);
  if (!matched || !name) return undefined;
  const subject = quoted(name);
  const inGuard = matched.groups[0] === "match guard";
  const holds = inGuard
    ? `the \`match\`${onLine(scene, matched.place)} is still choosing an arm by ${subject}`
    : `${subject} is being indexed`;
  const changer = inGuard ? "a guard" : "the index";
  const lane: LaneDraft = { name: inGuard ? "match" : "index", kind: "shared" };
  return timeline(
    scene,
    sentence(`${holds}, so ${changer} cannot change it${onLine(scene, evidence.primary, matched.place)}`),
    [
      {
        text: `${subject} must stay as it is until ${inGuard ? "an arm is chosen" : "it is indexed"}`,
        event: "borrow",
        place: matched.place,
        lane,
      },
      {
        text: `${changer} would change ${subject}`,
        event: "assign",
        place: evidence.primary,
        lane: valueLane(name),
        conflict: true,
        cuts: lane,
      },
    ],
  );
}
