import { samePlace } from "../../compiler/spans";
import type { Move } from "../../diagnosis/ownership/moved-value";
import { bindingOf, declarationOf, rootVariable } from "../../syntax/bindings";
import { spanOf } from "../../syntax/code-trees";
import { field, type MaybeNode } from "../../syntax/navigation";
import type { SyntaxNode } from "../../syntax/syntax-trees";
import { onLine, quoted } from "../scene";
import { moveClause } from "./phrases";
import { borrowLane, step, timeline, valueLane, type Teller } from "./timeline";

const BORROWED = ["is only borrowed here", "only an owner can give a value away"] as const;

/** Why the place cannot give its value up: what is so of the value, and the rule that follows. */
const KEEPERS = {
  "shared-reference": BORROWED,
  "mutable-reference": BORROWED,
  "shared-pointer": BORROWED,
  guard: BORROWED,
  collection: ["belongs to the collection", "a collection cannot have a gap"],
  static: ["belongs to a `static`", "a `static` keeps its value"],
  destructor: ["is still needed by a destructor", "the destructor needs every part"],
} as const;

export const tellMoveOut: Teller<"move-out"> = (scene, { at, keeper, moves }) => {
  const [first] = moves;
  if (keeper === "other" || !first) return undefined;
  const [state, rule] = KEEPERS[keeper];
  const name = scene.code.snippet(at);
  const isLent = keeper.endsWith("reference");
  const isPlain = first.by === "value" && samePlace(first.place, at);
  const reference = isPlain && isLent ? referenceBehind(scene.trees.nodeAt(at)) : null;
  const lane = isLent ? borrowLane(reference?.text ?? name, keeper === "mutable-reference") : valueLane(name);
  const would = (move: Move): string =>
    moveClause(scene, { ...move, isPartial: move.by === "value" && !isPlain }, name)
      .replace(" moves into", " would move into")
      .replace(/ is (used up|moved)/, " would be $1");
  const why = reference ? `\`${reference.text}\` only borrows it` : `it ${state}`;
  const source = reference
    ? step(
        lane,
        "borrow",
        spanOf(reference),
        `\`${reference.text}\` is a reference, so it does not own what it points to`,
      )
    : step(lane, isLent ? "borrow" : "context", isPlain ? undefined : at, `${quoted(name, "the value")} ${state}`);
  const steps = moves.map((move) =>
    step(lane, "move", move.place, `${would(move)}, but ${rule}`, { conflict: move === first }),
  );
  return timeline(scene, `${would(first)}${onLine(scene, first.place)}, but ${why}`, [source, ...steps], 1);
};

/** The compiler does not point at the `&self` that makes `self.name` a borrowed place. */
function referenceBehind(place: MaybeNode): SyntaxNode | null {
  const binding = bindingOf(rootVariable(place));
  const declaration = declarationOf(binding);
  const type = declaration?.type === "self_parameter" ? declaration : field(declaration, "type");
  return type?.text.startsWith("&") ? binding : null;
}
