import type { Span } from "../../compiler/problem";
import { inSourceOrder } from "../../diagnosis/evidence";
import { onLine, quoted, sentence, type Scene } from "../scene";
import type { OwnershipStory } from "../story";
import { demander } from "./later-use";
import { functionAt } from "./phrases";
import { timeline, type LaneDraft, type StepDraft } from "./timeline";

/** A lifetime as the user knows it: by its name, or by the parameter whose reference has it. */
interface Region {
  /** After "borrowed": "from `other`", "for `'b`". */
  source: string;
  /** After "last": "as long as `self`", "for all of `'a`". */
  length: string;
  lane: LaneDraft;
  step?: StepDraft;
}

const DEMANDS = [
  /^(?<cause>.*?) ?requires that `(?<short>'\w+)` must outlive `(?<long>'\w+)`/,
  /was supposed to (?<cause>return) data with lifetime `(?<long>'\w+)` but it is returning data with lifetime `(?<short>'\w+)`/,
];

/** "lifetime may not live long enough" */
export function lifetimeMismatch(scene: Scene): OwnershipStory | undefined {
  const { evidence } = scene;
  const [demand] = DEMANDS.flatMap((pattern) => {
    const remark = evidence.said(pattern);
    return remark ? [{ place: remark.place ?? evidence.primary, groups: pattern.exec(remark.text)?.groups }] : [];
  });
  const { cause = "", short, long } = demand?.groups ?? {};
  if (!demand || !short || !long) return undefined;
  const [given, wanted] = [regionNamed(scene, short), regionNamed(scene, long)];
  if (!given.step) return undefined;
  const { place } = demand;
  const returns = cause.startsWith("return");
  const needs = returns
    ? `the result of ${functionAt(scene, place)} has to last ${wanted.length}`
    : `${demander(scene, cause, place)} needs a borrow that lasts ${wanted.length}`;
  const gets = `${returns ? "the value returned" : "the one it gets"}${onLine(scene, place)} is borrowed ${given.source}, which may end sooner`;
  const untied = `the closure${onLine(scene, place)} returns a value borrowed ${given.source}, but a closure's result is not tied to its arguments as a function's is`;
  return timeline(
    scene,
    sentence(wanted.lane.name === "result" && given.lane.name !== "closure" ? untied : `${needs}, but ${gets}`),
    [
      ...inSourceOrder([given.step, wanted.step].filter((step) => step !== undefined)),
      {
        text: `this is borrowed ${given.source}, but has to last ${wanted.length}`,
        event: "escape",
        place,
        lane: given.lane,
        conflict: true,
        cuts: wanted.lane,
      },
    ],
  );
}

function regionNamed(scene: Scene, lifetime: string): Region {
  const { evidence, code } = scene;
  if (lifetime === "'static") {
    return { source: "for `'static`", length: "for the rest of the program (`'static`)", lane: laneOf(lifetime) };
  }
  const mention = new RegExp(`${lifetime}(?!\\w)`);
  const clue = evidence
    .all(
      /^lifetime `.+` (?:defined here|represents|appears in)|^let's call the lifetime|^has type `|^return type (?:of .+ is|.* contains a lifetime)/,
    )
    .find(({ text }) => mention.test(text));
  const region = (name: string, source: string, length: string, text: string): Region => {
    const lane = laneOf(name);
    return { source, length, lane, step: clue && { text, event: "borrow", place: clue.place, lane } };
  };
  if (!/^'\d/.test(lifetime)) {
    const parameter = clue && code.parameterWith(clue.place);
    const source = parameter ? `from \`${parameter}\` for \`${lifetime}\`` : `for \`${lifetime}\``;
    const text = parameter ? `the lifetime of \`${parameter}\`` : "a lifetime that the caller chooses";
    return region(lifetime, source, `for all of \`${lifetime}\``, `\`${lifetime}\` is ${text}`);
  }
  if (clue?.text.startsWith("return type")) {
    return region(
      "result",
      "from the result",
      "for a lifetime of its own",
      "the result is given a lifetime that is tied to no argument",
    );
  }
  if (clue?.text.includes("closure's body")) {
    return region(
      "closure",
      "for one call of the closure",
      "for one call of the closure",
      "the closure has its captures for one call at a time",
    );
  }
  const parameter = clue && (clue.text.startsWith("has type") ? code.name(clue.place) : code.parameter(clue.place));
  const reference = quoted(parameter, `the reference that the compiler calls \`${lifetime}\``);
  const what = clue && isInnerReference(scene, clue.place) ? `the references in ${reference}` : reference;
  return region(
    parameter ?? lifetime,
    `from ${reference}`,
    `as long as ${what}`,
    `the caller chooses the lifetime of ${what}`,
  );
}

/** The `&` of `&str` in `words: &mut Vec<&str>`. */
function isInnerReference({ code, trees }: Scene, place: Span): boolean {
  return code.text(place) === "&" && !/parameter/.test(trees.nodeAt(place)?.parent?.type ?? "");
}

function laneOf(name: string): LaneDraft {
  return { name, kind: "shared", kindUnknown: true };
}

/** E0621 */
export function missingLifetime(scene: Scene): OwnershipStory | undefined {
  const { evidence } = scene;
  const type = evidence.find(/add explicit lifetime `('\w+)` to the type of `(.+?)`/);
  if (!type) return undefined;
  const [lifetime, name = ""] = type.groups;
  const lane = laneOf(name);
  const summary = `\`${name}\` has to last for \`${lifetime}\`${onLine(scene, evidence.primary)}, but its type does not name \`${lifetime}\`, so the caller may lend it for less`;
  return timeline(scene, sentence(summary), [
    { text: `\`${name}\` is borrowed for a lifetime of its own`, event: "borrow", place: type.place, lane },
    { text: `here it has to last for \`${lifetime}\``, event: "escape", place: evidence.primary, lane, conflict: true },
  ]);
}

/** E0700 */
export function hiddenLifetime(scene: Scene): OwnershipStory | undefined {
  const { evidence, code } = scene;
  const captured = evidence.find(/^hidden type `.+` captures the (?:lifetime `('\w+)`|anonymous lifetime)/);
  if (!captured) return undefined;
  const [lifetime] = captured.groups;
  const parameter = lifetime ? code.parameterWith(captured.place) : code.parameter(captured.place);
  const source = parameter ? `from \`${parameter}\`` : lifetime ? `for \`${lifetime}\`` : "from a parameter";
  const opaque = evidence.find(/^opaque type defined here/);
  const type = quoted(opaque && code.snippet(opaque.place), "the `impl` return type");
  const lane = laneOf(parameter ?? lifetime ?? "borrow");
  const summary = `the value returned${onLine(scene, evidence.primary)} borrows ${source}, but ${type} does not tell callers so`;
  return timeline(scene, sentence(summary), [
    {
      text: `${quoted(parameter, "data")} is borrowed for ${quoted(lifetime, "a limited time")}`,
      event: "borrow",
      place: captured.place,
      lane,
    },
    opaque && { text: "the return type does not mention that lifetime", event: "context", place: opaque.place, lane },
    {
      text: `the returned value borrows ${source} all the same`,
      event: "escape",
      place: evidence.primary,
      lane,
      conflict: true,
    },
  ]);
}
