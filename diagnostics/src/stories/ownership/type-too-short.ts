import { spanOf } from "../../syntax/code-trees";
import { typeParameterNamed } from "../../syntax/members";
import { shortType } from "../../syntax/type-names";
import { called, onLine, quoted } from "../scene";
import { calledAt, FOREVER } from "./phrases";
import { REJECTED, step, timeline, valueLane, type Teller } from "./timeline";

export const tellTypeTooShort: Teller<"type-too-short"> = (scene, { at, type, lifetime }) => {
  const name = shortType(type);
  const declaration = typeParameterNamed(name, scene.trees.nodeAt(at));
  const length = lifetime === "'static" ? FOREVER : `for all of ${quoted(lifetime, "the borrow")}`;
  const who = called(calledAt(scene, at), "this code");
  const lane = valueLane(name);
  const may = `the caller may choose a \`${name}\` that holds short borrows`;
  return timeline(scene, `${who} needs \`${name}\` to be valid ${length}${onLine(scene, at)}, but ${may}`, [
    step(lane, "declare", declaration ? spanOf(declaration) : undefined, may),
    step(lane, "escape", at, `${who} needs it to be valid ${length}`, REJECTED),
  ]);
};
