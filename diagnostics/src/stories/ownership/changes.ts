import type { Span } from "../../compiler/problem";
import { samePlace } from "../../compiler/spans";
import type { ForbiddenChange } from "../../diagnosis/borrows/forbidden-change";
import type { DiagnosisOf } from "../../diagnosis/diagnosis";
import { variableIn } from "../../diagnosis/ownership/moved-value";
import { variableOf } from "../../syntax/bindings";
import { spanOf } from "../../syntax/code-trees";
import { fieldDeclarationOf } from "../../syntax/items";
import { nameOf } from "../../syntax/members";
import { descendants, field } from "../../syntax/navigation";
import { called, onLine, quoted, type Scene } from "../scene";
import type { OwnershipStory } from "../story";
import { actor, moveClause } from "./phrases";
import { borrowLane, REJECTED, step, timeline, valueLane, type StepDraft, type Teller } from "./timeline";

export const tellNotMutable: Teller<"not-mutable"> = (scene, diagnosis) => {
  const { at, variable, reassignment } = diagnosis;
  const [subject, lane] = [quoted(variable), valueLane(variable)];
  const clause = `${subject} is declared without \`mut\``;
  const declaration = step(lane, "declare", wordAt(scene, diagnosis.declaredAt), clause);
  if (!reassignment) return declaration && forbidden(scene, diagnosis, [declaration], subject);

  const { firstAt, isParameter } = reassignment;
  const second = step(lane, "assign", at, `${subject} would get a second value`, REJECTED);
  const cannot = "and is not `mut`, so it cannot get another";
  if (firstAt && !samePlace(firstAt, at)) {
    const summary = `${subject} gets its value${onLine(scene, firstAt)} ${cannot}${onLine(scene, at, firstAt)}`;
    const first = step(lane, "assign", firstAt, `${subject} gets its one value; it is not declared \`mut\``);
    return timeline(scene, summary, [first, second]);
  }
  if (isParameter) {
    const summary = `the parameter ${subject} gets its value from the caller ${cannot}${onLine(scene, at)}`;
    return timeline(scene, summary, [declaration, second]);
  }
  if (scene.code.loops(at).length === 0) return undefined;
  return timeline(scene, `${subject} is not \`mut\`, but on every pass the loop gives it a value${onLine(scene, at)}`, [
    declaration,
    step(lane, "assign", at, `on the first pass, ${subject} gets its one value`),
    step(lane, "assign", at, "on the next pass, it would get a second", REJECTED),
  ]);
};

export const tellChangeThroughShared: Teller<"change-through-shared"> = (scene, diagnosis) => {
  const { iteratorAt, declaredAt, through } = diagnosis;
  if (through === "Rc" || through === "Arc") return tellChangeThroughPointer(scene, diagnosis);
  const variable = variableIn(diagnosis.name);
  const clause = iteratorAt
    ? `${quoted(scene.code.snippet(iteratorAt), "the iterator")} lends each item for reading only`
    : `${quoted(variable)} is a shared reference, which allows only reading`;
  const cause = step(borrowLane(variable, false), "borrow", iteratorAt ?? wordAt(scene, declaredAt), clause);
  return cause && through === "reference" ? forbidden(scene, diagnosis, [cause]) : undefined;
};

function tellChangeThroughPointer(
  scene: Scene,
  { at, deed, through }: DiagnosisOf<"change-through-shared">,
): OwnershipStory | undefined {
  const site = scene.trees.nodeAt(at);
  const place = field(site, "left") ?? site;
  const holders = descendants(place, "field_expression").map((access) => fieldDeclarationOf(scene.trees, access));
  const pointer = holders.find((each) => field(each, "type")?.text.includes(`${through}<`)) ?? variableOf(place);
  const name = nameOf(pointer) || pointer?.text;
  const shares = `${quoted(name)} is an \`${through}\`, which shares its value and so allows only reading`;
  const denied = `${(deed === "borrowMut" && actor(scene, at)) || "this code"} cannot change the value`;
  const remedy = `a shared value can be changed only inside a ${through === "Rc" ? "`Cell` or `RefCell`" : "`Mutex`, an `RwLock` or an atomic"}`;
  const lane = borrowLane(name, false);
  const steps = [
    step(lane, "declare", pointer ? spanOf(pointer) : undefined, shares),
    step(lane, deed, at, denied, REJECTED),
  ];
  return timeline(scene, [`${shares}, so ${denied}${onLine(scene, at)}`.replace(" and so ", " and "), remedy], steps);
}

export const tellClosureExceedsBound: Teller<"closure-exceeds-bound"> = (scene, diagnosis) => {
  const { at, name, deed, closureAt, takerAt, moves } = diagnosis;
  if (!closureAt || !name) return undefined;
  const variable = deed === "move" ? name : variableIn(name);
  const lane = valueLane(variable);
  const declaration = step(lane, "declare", diagnosis.declaredAt, `\`${variable}\` is declared outside the closure`);
  if (deed !== "move") {
    const taker = takerAt && called(scene.code.snippet(takerAt), "the callee");
    const clause = `${taker ? `${taker} takes the closure as` : "the closure is an"} \`Fn\`, which may only read what it captures`;
    const cause = step(borrowLane("closure", false), "borrow", closureAt, clause);
    return forbidden(scene, { name, deed, changes: [at] }, [declaration, cause]);
  }
  const [move] = moves;
  if (!move) return undefined;
  const moved = moveClause(scene, move, name);
  const summary = `the closure${onLine(scene, closureAt)} may be called more than once, but on its first call ${moved}, which leaves nothing for the next`;
  return timeline(scene, summary, [
    declaration,
    step(
      lane,
      "context",
      closureAt,
      `the closure captures it, and as an \`${diagnosis.takenAs}\` it may be called many times`,
    ),
    step(lane, "move", move.place, `${moved}, so a second call would find it gone`, REJECTED),
  ]);
};

/** The steps that lead to the cause, which is the last of them, and then the changes. `it` may stand for `named`. */
function forbidden(
  scene: Scene,
  change: ForbiddenChange,
  lead: (StepDraft | undefined)[],
  named?: string,
): OwnershipStory | undefined {
  const { name = "", deed, changes, macro } = change;
  const [cause, first] = [lead.at(-1), changes[0]];
  if (!cause || !first) return undefined;
  const target = quoted(name.replace(/^\*+/, ""));
  const denied = (place: Span): string => {
    if (deed === "assign") return `\`${name}\` cannot be changed`;
    const who = !/^&|\)$/.test(scene.code.text(place)) && actor(scene, place, macro);
    return who ? `${who} cannot change ${target}` : `${target} cannot be borrowed mutably`;
  };
  const summary = `${cause.text}, so ${named ? denied(first).replace(named, "it") : denied(first)}${onLine(scene, first)}`;
  const steps = changes.map((place) => step(cause.lane, deed, place, denied(place), { conflict: place === first }));
  return timeline(scene, summary, [...lead, ...steps]);
}

/** The compiler points at a declaration by suggesting `mut` before it: the place is the word that follows. */
function wordAt({ trees }: Scene, place: Span | undefined): Span | undefined {
  if (!place || place.end > place.start) return place;
  const next = trees.nodeAt({ ...place, end: place.start + 1 });
  return next ? { ...place, end: (next.firstChild ?? next).endIndex } : undefined;
}
