import { canBeMistaken, originsOf, type Reshaped } from "../../project/changes/reshaped";
import { receiversIn } from "../../project/changes/uses/forms";
import { callAt, pathAt, useAround } from "../../syntax/loose/expressions";
import { parseType } from "../../syntax/type";
import { borrowMark } from "../../syntax/type-queries";
import { freshName } from "./evaluation-order";
import { HOLE, rewrite, type Mender, type Mending, type Scene, type Use } from "./mending";
import { mendPositions } from "./positions";
import { mendParameters } from "./signatures";
import { isDefinition } from "./tied-definitions";

export const mendCall: Mender<"parameters"> = (use, change, scene) => {
  const { token } = use;
  if (isDefinition(token)) return mendParameters(token, change, scene);
  if (useAround(token)) return [];
  const call = callAt(token);
  if (!call) return mendAsValue(use, change, scene);
  return mendPositions({ whole: call, list: call.args, skipped: receiversIn(token, change) }, use, change, scene);
};

/** `map(f)` passes the old arguments, so a closure has to put them right. */
export function mendAsValue({ token, diagnosis }: Use, change: Reshaped, { comparison }: Scene): Mending[] {
  const { was, now, slots } = change;
  const path = pathAt(token);
  const origins = originsOf(change);
  const isSameCall = slots.every(({ passing }, at) => origins[at] === at && /^(same|retyped)$/.test(passing));
  if (isSameCall && slots.length === was.slots.length && was.shape === now.shape) return [];
  if (!comparison.isUntouched(path.first.previous, path.first) && !diagnosis)
    return canBeMistaken(change) ? [{ aspect: "value", at: path, options: [] }] : [];

  const taken = new Set([token.text]);
  const receiver = was.receiver === undefined ? [] : [freshName("this", taken)];
  const names = was.slots.map((slot) => {
    const successor = slots.find((each) => each.was === slot);
    return successor ? freshName(successor.now.name, taken) : "_";
  });
  const values = slots.map(({ now: slot, passing }, at) => {
    const name = names[origins[at] ?? -1] ?? HOLE;
    const lent = passing.endsWith("borrowed") ? borrowMark(parseType(slot.type)) + name : name;
    const value = passing === "owned" ? `${name}.to_owned()` : lent;
    return now.shape === "named" && value !== slot.name ? `${slot.name}: ${value}` : value;
  });
  const given = [...receiver, ...values].join(", ");
  const call = { named: ` { ${given} }`, tuple: `(${given})`, unit: "" }[now.shape];
  const isScaffold = origins.includes(-1);
  const head = was.shape === "unit" ? "" : `|${[...receiver, ...names].join(", ")}| `;
  return [
    {
      aspect: "value",
      at: path,
      options: [{ rewrites: [rewrite(path, head, path, call)], isScaffold }],
      isTentative: true,
    },
  ];
}
