import { variableOf } from "../../syntax/bindings";
import { spanOf } from "../../syntax/code-trees";
import { callsIn } from "../../syntax/effects";
import { field } from "../../syntax/navigation";
import { initialValue } from "../../syntax/patterns";
import { called, onLine } from "../scene";
import { calledAt } from "./phrases";
import { REJECTED, step, timeline, valueLane, type Teller } from "./timeline";

export const tellNotGeneralEnough: Teller<"not-general-enough"> = (scene, { at }) => {
  const site = scene.trees.nodeAt(at);
  const candidates = [site, ...callsIn(site).flatMap(({ args }) => args)];
  const variable = candidates.map(variableOf).find((each) => initialValue(each)?.type === "closure_expression");
  const parameters = field(initialValue(variable), "parameters");
  if (!variable || !parameters) return undefined;
  const [who, lane] = [called(calledAt(scene, at), "this code"), valueLane(variable.text)];
  const fixed = `the closure \`${variable.text}\` is made apart from its use, so its signature is inferred for one lifetime`;
  const needs = `${who} needs a closure that takes a borrow of any lifetime`;
  return timeline(scene, `${fixed}, but${onLine(scene, at)} ${needs}`, [
    step(lane, "declare", spanOf(parameters), fixed),
    step(lane, "use", at, needs, REJECTED),
  ]);
};
