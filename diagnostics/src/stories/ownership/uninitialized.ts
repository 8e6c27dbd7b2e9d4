import { inSourceOrder, type Clue } from "../../diagnosis/evidence";
import { onLine, quoted, sentence, type Scene } from "../scene";
import type { OwnershipStory } from "../story";
import { actor } from "./phrases";
import { timeline, valueLane, type StepDraft } from "./timeline";

const PATH = /^(if .+?), `.+` is not initialized|^binding initialized here in some conditions/;

/** E0381 */
export function uninitialized(scene: Scene): OwnershipStory | undefined {
  const { evidence } = scene;
  const declared = evidence.find(/^binding declared here but left uninitialized/);
  const name = evidence.named(/`(.+?)`/);
  if (!declared || !name) return undefined;
  const use = evidence.primary;
  const subject = quoted(name);
  const lane = valueLane(name);
  const paths = inSourceOrder(evidence.all(PATH));
  const gap = paths.map((path) => conditionOf(scene, path)).find(Boolean);
  const sometimes = /possibly/.test(evidence.message) || paths.length > 0;
  const isPartial = evidence.message.startsWith("partially assigned");
  const who = actor(scene, use, evidence.macro);
  const read = isPartial ? "one of its fields is set" : who ? `${who} needs it` : "it is used";
  const state = gap
    ? `${gap}, ${subject} has no value yet`
    : `${subject} ${sometimes ? "may have" : "has"} no value yet`;
  const cause = sometimes && !gap ? " Only some paths give it one." : "";
  return timeline(scene, `${sentence(`${state} when ${read}${onLine(scene, use)}`)}${cause}`, [
    { text: `${subject} is declared without a value`, event: "declare", place: declared.place, lane },
    ...paths.map((path): StepDraft => {
      const condition = conditionOf(scene, path);
      const text = condition
        ? `${condition}, ${subject} gets no value`
        : `${subject} gets a value, but only on this path`;
      return { text, event: condition ? "context" : "assign", place: path.place, lane };
    }),
    {
      text: `${read.replace(/\bit\b/, subject)}, but ${sometimes ? "there may be" : "there is"} no value`,
      event: "use",
      place: use,
      lane,
      conflict: true,
    },
  ]);
}

function conditionOf({ code }: Scene, { groups: [condition], place }: Clue): string | undefined {
  const snippet = code.snippet(place);
  if (!condition || !snippet) return condition?.replace("this", "the");
  if (condition.includes("`if` condition is `false`"))
    return `if \`${snippet}\` ${snippet.startsWith("let ") ? "does not match" : "is false"}`;
  if (condition.includes("`if` condition is `true`"))
    return `if \`${snippet}\` ${snippet.startsWith("let ") ? "matches" : "is true"}`;
  if (condition.includes("`for` loop runs 0 times")) return `if \`${snippet}\` is empty`;
  if (condition.includes("`while` loop runs 0 times")) return "if the `while` loop never runs";
  return condition.includes("this pattern is matched") ? `if \`${snippet}\` matches` : condition.replace("this", "the");
}
