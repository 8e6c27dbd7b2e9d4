// Mismatches with what a trait or a bound declares.
import type { DiagnosisOf } from "../../diagnosis/diagnosis";
import { enclosingCall } from "../../syntax/calls";
import { same } from "../../syntax/navigation";
import { drawnTogether } from "../../syntax/type-names";
import { called, quoted, type Scene } from "../scene";
import type { TypeStory } from "../story";
import { contrast } from "./contrast";

export function tellWrongSignature(
  scene: Scene,
  diagnosis: DiagnosisOf<"wrong-signature" | "lifetimes-unlike-trait">,
): TypeStory | undefined {
  const place = ("declaredAt" in diagnosis && diagnosis.declaredAt) || diagnosis.at;
  return contrast(scene, diagnosis, (expected, found) => ({
    origin: { clause: `the trait declares ${expected}`, place },
    actual: `this implementation has ${found}`,
  }));
}

export function tellWrongClosure(scene: Scene, diagnosis: DiagnosisOf<"wrong-closure">): TypeStory | undefined {
  const { at } = diagnosis;
  const callee = same(enclosingCall(scene.trees.nodeAt(at))?.name, scene.trees.nodeAt(at))
    ? scene.code.name(at)
    : scene.code.callee(at);
  return contrast(scene, diagnosis, (expected, found) => ({
    origin: { clause: `${called(callee, "the code here")} needs a function of the form ${expected}`, place: at },
    actual: `this one has the form ${found}`,
  }));
}

export function tellWrongAssociatedType(
  scene: Scene,
  diagnosis: DiagnosisOf<"wrong-associated-type">,
): TypeStory | undefined {
  const { at, valueAt, neededBy, name } = diagnosis;
  return contrast(scene, diagnosis, (expected, found) => {
    if (neededBy?.trait && neededBy.at && !valueAt) {
      const [type, trait] = [neededBy.type, neededBy.trait].map(drawnTogether([neededBy.type, neededBy.trait]));
      const clause = `\`${type}\` does not implement \`${trait}\`. That takes ${expected} for ${quoted(name, "an associated type")}`;
      return { origin: { clause, place: neededBy.at }, actual: `here it is ${found}`, remark: null };
    }
    if (!valueAt) return { actual: `the associated type here is ${found}` };
    const origin = { clause: `${quoted(scene.code.snippet(at), "the return type")} promises ${expected}`, place: at };
    return { origin, actual: `${quoted(scene.code.snippet(valueAt), "the value")} gives ${found}`, remark: null };
  });
}
