import { bindingOf, declarationOf, rootVariable } from "../../syntax/bindings";
import { spanOf } from "../../syntax/code-trees";
import { field } from "../../syntax/navigation";
import { inSourceOrder, samePlace } from "../../diagnosis/evidence";
import { onLine, quoted, sentence, type Scene } from "../scene";
import type { OwnershipStory } from "../story";
import { timeline, valueLane, type LaneDraft, type StepDraft } from "./timeline";
import { moveClause } from "./used-after-move";

/** E0507, E0508 and E0509: a value is taken from a place that has to keep it. */
export function movedOut(scene: Scene): OwnershipStory | undefined {
  const { evidence, code } = scene;
  if (evidence.message.includes("a captured variable in")) return movedOutOfClosure(scene);
  const source = evidence.primary;
  const name = code.snippet(source);
  const subject = quoted(name, "the value");
  const keeper = keeperOf(evidence.message);
  if (!keeper) return undefined;
  const takers = inSourceOrder(evidence.all(/moved due to|^data moved here|^\.\.\.and here/));
  const reference = takers.length === 0 ? referenceParameter(scene) : undefined;
  const mutable = evidence.message.includes("mutable reference");
  const lane: LaneDraft = / reference$/.test(evidence.message)
    ? { ...valueLane(reference?.name ?? name), kind: mutable ? "mutable" : "shared" }
    : valueLane(name);
  const moves = takers.length > 0 ? takers : [{ text: "", place: source }];
  const would = (move: (typeof moves)[number]): string =>
    moveClause(
      scene,
      move.text.includes("due to") || samePlace(move.place, source) ? move : { ...move, text: "partially" },
      name,
    )
      .replace(" moves into", " would move into")
      .replace(/ is (used up|moved)/, " would be $1");
  const [first = { text: "", place: source }] = moves;
  const held = reference
    ? `\`${reference.name}\` is a reference, so it does not own what it points to`
    : `${subject} ${keeper.state}`;
  const summary = `${would(first)}${onLine(scene, first.place)}, but ${reference ? `\`${reference.name}\` only borrows it` : `it ${keeper.state}`}`;
  if (takers.length === 0 && !reference) {
    const text = `${would(first)}, but ${keeper.rule}`;
    return timeline(scene, sentence(summary), [{ text, event: "move", place: source, lane, conflict: true }], 1);
  }
  return timeline(scene, sentence(summary), [
    { text: held, event: lane.kind === "value" ? "context" : "borrow", place: reference?.place ?? source, lane },
    ...moves.map((move, at): StepDraft => {
      return {
        text: `${would(move)}, but ${keeper.rule}`,
        event: "move",
        place: move.place,
        lane,
        conflict: at === 0,
      };
    }),
  ]);
}

/** Why the place cannot give its value up: what is so of the value, and the rule that follows. */
function keeperOf(message: string): { state: string; rule: string } | undefined {
  if (/behind a \w+ reference|out of dereference of|out of an `/.test(message)) {
    return { state: "is only borrowed here", rule: "only an owner can give a value away" };
  }
  if (/out of index of|non-copy (array|slice)/.test(message)) {
    return { state: "belongs to the collection", rule: "a collection cannot have a gap" };
  }
  if (/out of static item/.test(message)) return { state: "belongs to a `static`", rule: "a `static` keeps its value" };
  const hasDestructor = /implements the `Drop` trait/.test(message);
  return hasDestructor
    ? { state: "is still needed by a destructor", rule: "the destructor needs every part" }
    : undefined;
}

/** The compiler does not point at the `&self` that makes `self.name` a borrowed place. */
function referenceParameter({ evidence, code, trees }: Scene): { name: string; place: StepDraft["place"] } | undefined {
  const name = code.root(evidence.primary);
  if (!name || !/ reference$/.test(evidence.message)) return undefined;
  const binding = bindingOf(rootVariable(trees.nodeAt(evidence.primary)));
  const declaration = declarationOf(binding);
  const type = declaration?.type === "self_parameter" ? declaration : field(declaration, "type");
  return binding && type?.text.startsWith("&") ? { name, place: spanOf(binding) } : undefined;
}

function movedOutOfClosure(scene: Scene): OwnershipStory | undefined {
  const { evidence } = scene;
  const closure = evidence.find(/^captured by this `(\w+)` closure/);
  const name = evidence.named(/`(.+?)`/);
  if (!closure || !name) return undefined;
  const [subject, lane] = [quoted(name), valueLane(name)];
  const declared = evidence.find(/^captured outer variable/);
  const move = evidence.find(/moved due to/) ?? { text: "", place: evidence.primary };
  const moved = moveClause(scene, move, name);
  const summary = `the closure${onLine(scene, closure.place)} may be called more than once, but on its first call ${moved}, which leaves nothing for the next`;
  return timeline(scene, sentence(summary), [
    declared && { text: `${subject} is declared outside the closure`, event: "declare", place: declared.place, lane },
    {
      text: `the closure captures it, and as an \`${closure.groups[0]}\` it may be called many times`,
      event: "context",
      place: closure.place,
      lane,
    },
    { text: `${moved}, so a second call would find it gone`, event: "move", place: move.place, lane, conflict: true },
  ]);
}
