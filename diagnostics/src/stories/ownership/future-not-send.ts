import type { FutureNotSend } from "../../diagnosis/concurrency/future-not-send";
import { drawnTogether } from "../../syntax/type-names";
import { called, onLine, quoted, type Scene } from "../scene";
import { REJECTED, step, timeline, valueLane, type Teller } from "./timeline";

export const tellFutureNotSend: Teller<"future-not-send"> = (scene, diagnosis) => {
  const { at, value, awaitAt, demandedBy } = diagnosis;
  if (!value) return undefined;
  const name = scene.code.name(value.at);
  const [subject, lane] = [subjectOf(scene, diagnosis), valueLane(name ?? scene.code.snippet(value.at))];
  const moves = `${called(demandedBy, `the code${onLine(scene, at)}`)} needs a future that can move to another thread`;
  const demand = step(lane, "context", at, moves);
  if (!awaitAt) {
    const captured = step(lane, "move", value.at, `the future takes ${subject} along`, REJECTED);
    return timeline(scene, [`the future holds ${subject}, ${natureOf(diagnosis)}`, moves], [demand, captured]);
  }
  const life = name ? "lives to the end of its block" : "lives to the end of the statement";
  return timeline(
    scene,
    [heldAcrossAwait(scene, diagnosis), moves],
    [
      demand,
      step(lane, "declare", value.at, `${subject} is made, and ${life}`, { opens: lane }),
      step(lane, "use", awaitAt, `the future may change threads at this \`.await\`, with ${subject} inside`, REJECTED),
    ],
  );
};

/** "`count` is still alive at the `.await` on line 6, and is of type `MutexGuard<'_, u32>`, which is not `Send`" */
export function heldAcrossAwait(scene: Scene, held: FutureNotSend): string | undefined {
  const { value, awaitAt } = held;
  if (!value || !awaitAt) return undefined;
  return `${subjectOf(scene, held)} is still alive at the \`.await\`${onLine(scene, awaitAt)}, and is ${natureOf(held)}`;
}

function subjectOf({ code }: Scene, { value }: FutureNotSend): string {
  return quoted(value && (code.name(value.at) ?? code.snippet(value.at)), "a value");
}

function natureOf({ value, type, lacks }: FutureNotSend): string {
  const draw = drawnTogether([value?.type, type]);
  const [outer, inner] = [draw(value?.type ?? type), draw(type)];
  if (outer === inner) return `of type \`${outer}\`, which is not \`${lacks}\``;
  return `of type \`${outer}\`, which is not \`Send\` because \`${inner}\` is not \`${lacks}\``;
}
