import { inSourceOrder } from "../../compiler/spans";
import type { DiagnosisOf } from "../../diagnosis/diagnosis";
import type { Region } from "../../diagnosis/lifetimes/demand";
import type { LifetimeTooShort } from "../../diagnosis/lifetimes/lifetime-too-short";
import { declaredType } from "../../syntax/bindings";
import { called, onLine, quoted, type Scene } from "../scene";
import type { OwnershipStory } from "../story";
import { calledAt, demander, FOREVER, functionAt } from "./phrases";
import { borrowLane, REJECTED, step, timeline, valueLane, type Teller } from "./timeline";

/** A lifetime as the user knows it: by its name, or by the parameter whose reference has it. */
interface ToldRegion {
  name: string;
  /** After "borrowed": "from `other`", "for `'b`". */
  source: string;
  /** After "last": "as long as `self`", "for all of `'a`". */
  length: string;
  /** Said at its origin. */
  text: string;
}

export const tellLifetimeTooShort: Teller<"lifetime-too-short"> = (scene, diagnosis) => {
  if (diagnosis.escaping) return tellEscape(scene, diagnosis, diagnosis.escaping);
  if (!diagnosis.demand?.short.origin) return undefined;
  const { short, long, by, place } = diagnosis.demand;
  const [given, wanted] = [toldRegion(scene, short), toldRegion(scene, long)];
  const [lane, longer] = [borrowLane(given.name), borrowLane(wanted.name)];
  const [needs, got] =
    by === "return"
      ? [`the result of ${functionAt(scene, place)} has to last`, "the value returned"]
      : [`${demander(scene, by, place)} needs a borrow that lasts`, "the one it gets"];
  const summary =
    long.origin?.as === "result" && short.origin?.as !== "closure" && functionAt(scene, place) === "the closure"
      ? `the closure${onLine(scene, place)} returns a value borrowed ${given.source}, but a closure's result is not tied to its arguments as a function's is`
      : `${needs} ${wanted.length}, but ${got}${onLine(scene, place)} is borrowed ${given.source}, which may end sooner`;
  const origins = [
    step(lane, "borrow", short.origin?.place, given.text),
    step(longer, "borrow", long.origin?.place, wanted.text),
  ];
  const denied = `this is borrowed ${given.source}, but has to last ${wanted.length}`;
  return timeline(scene, summary, [
    ...inSourceOrder(origins.filter((origin) => origin !== undefined)),
    step(lane, "escape", place, denied, { ...REJECTED, cuts: longer }),
  ]);
};

function toldRegion({ code, trees }: Scene, { name, origin }: Region): ToldRegion {
  if (name === "'static") return { name, source: "for `'static`", length: FOREVER, text: "" };
  if (!/^'\d/.test(name)) {
    const parameter = origin && code.parameterWith(origin.place);
    const source = `${parameter ? `from \`${parameter}\` ` : ""}for \`${name}\``;
    const meaning = parameter ? `the lifetime of \`${parameter}\`` : "a lifetime that the caller chooses";
    return { name, source, length: `for all of \`${name}\``, text: `\`${name}\` is ${meaning}` };
  }
  if (origin?.as === "result") {
    const text = "the result is given a lifetime that is tied to no argument";
    return { name: "result", source: "from the result", length: "for a lifetime that no parameter has", text };
  }
  if (origin?.as === "closure") {
    const length = "for one call of the closure";
    return { name: "closure", source: length, length, text: "the closure has its captures for one call at a time" };
  }
  const parameter = origin && (code.parameter(origin.place) ?? code.name(origin.place));
  const reference = quoted(parameter, `the reference that the compiler calls \`${name}\``);
  // The `&` of `&str` in `words: &mut Vec<&str>`.
  const isNested = origin?.as === "reference" && !/parameter/.test(trees.nodeAt(origin.place)?.parent?.type ?? "");
  const isInner = isNested || (origin?.type !== undefined && !origin.type.text.startsWith(`&${name} `));
  const what = isInner ? `the references in ${reference}` : reference;
  const text = `the caller chooses the lifetime of ${what}`;
  return {
    name: parameter ?? name,
    source: `from ${isInner && origin?.type ? what : reference}`,
    length: `as long as ${what}`,
    text,
  };
}

function tellEscape(
  scene: Scene,
  { at, demand, keeper }: DiagnosisOf<"lifetime-too-short">,
  { name, place, isOfClosure }: NonNullable<LifetimeTooShort["escaping"]>,
): OwnershipStory | undefined {
  const owner = isOfClosure ? "the closure" : functionAt(scene, place);
  const length = demand?.long.name === "'static" ? FOREVER : "for longer";
  const keeps = keeper
    ? `it is stored in \`${keeper.name}\`, which lives longer`
    : `${called(calledAt(scene, at), "this code")} needs it to be valid ${length}`;
  const reference = /^&(?:'\w+ )?(mut )?/.exec(declaredType(scene.trees.nodeAt(place))?.text ?? scene.code.text(place));
  const lane = borrowLane(name, reference ? reference[1] !== undefined : undefined);
  const lasts = `\`${name}\` is only lent to ${owner} for one call`;
  return timeline(scene, `${lasts}, but${onLine(scene, at)} ${keeps}`, [
    step(valueLane(keeper?.name), "declare", keeper?.place, `\`${keeper?.name}\` is declared outside ${owner}`),
    step(lane, "borrow", place, lasts),
    step(lane, "escape", at, `\`${name}\` would leave ${owner}: ${keeps}`, REJECTED),
  ]);
}

export const tellParameterTooShort: Teller<"parameter-too-short"> = (scene, { at, name, lifetime, typeAt }) => {
  const [subject, lane] = [quoted(name, "a parameter"), borrowLane(name)];
  const summary = `${subject} has to last for \`${lifetime}\`${onLine(scene, at)}, but its type does not name \`${lifetime}\`, so the caller may lend it for less`;
  return timeline(scene, summary, [
    step(lane, "borrow", typeAt, `${subject} is borrowed for a lifetime of its own`),
    step(lane, "escape", at, `here it has to last for \`${lifetime}\``, REJECTED),
  ]);
};
