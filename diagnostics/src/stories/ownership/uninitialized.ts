import type { Uninitialized } from "../../diagnosis/control-flow/uninitialized";
import { variableIn } from "../../diagnosis/ownership/moved-value";
import { bindingNamed } from "../../syntax/bindings";
import { spanOf } from "../../syntax/code-trees";
import { onLine, quoted, type Scene } from "../scene";
import { actor } from "./phrases";
import { REJECTED, step, timeline, valueLane, type Teller } from "./timeline";

export const tellUninitialized: Teller<"uninitialized"> = (scene, diagnosis) => {
  const { at, name, paths, isSometimesSet } = diagnosis;
  const [subject, lane] = [quoted(name), valueLane(name)];
  const gap = paths.find(({ when }) => when !== "set");
  const who = actor(scene, at, diagnosis.macro);
  const need = who ? `${who} needs it` : "it is used";
  const read = diagnosis.setsField ? "one of its fields is set" : need;
  const has = isSometimesSet && !gap ? "may have" : "has";
  const summary = `${gap ? `${condition(scene, gap)}, ` : ""}${subject} ${has} no value yet when ${read}${onLine(scene, at)}`;
  const denied = `${read.replace(/\bit\b/, subject)}, but ${isSometimesSet ? "there may be" : "there is"} no value`;
  const steps = paths.map((path) =>
    path.when === "set"
      ? step(lane, "assign", path.place, `${subject} gets a value, but only on this path`)
      : step(lane, "context", path.place, `${condition(scene, path)}, ${subject} gets no value`),
  );
  const use = scene.trees.nodeAt(at);
  const binding = use && bindingNamed(variableIn(name), use);
  const declaration = step(
    lane,
    "declare",
    diagnosis.declaredAt ?? (binding ? spanOf(binding) : undefined),
    `${subject} is declared without a value`,
  );
  const cause = has === "may have" ? "only some paths give it one" : undefined;
  return timeline(scene, [summary, cause], [declaration, ...steps, step(lane, "use", at, denied, REJECTED)]);
};

function condition({ code }: Scene, { place, when }: Uninitialized["paths"][number]): string {
  const test = (otherwise: string): string => `if ${quoted(code.snippet(place), otherwise)}`;
  const isPattern = code.text(place).startsWith("let ");
  if (when === "false") return `${test("the condition")} ${isPattern ? "does not match" : "is false"}`;
  if (when === "true") return `${test("the condition")} ${isPattern ? "matches" : "is true"}`;
  if (when === "empty") return `${test("what the loop goes through")} is empty`;
  if (when === "matched") return `${test("the pattern")} matches`;
  if (when === "skipped") return "if the `while` loop never runs";
  return when === "else" ? "if the `else` branch runs" : "on one path";
}
