import { asCall } from "../../../syntax/calls";
import { replace } from "../../../syntax/edit-builders";
import { closest, field, partsOf } from "../../../syntax/navigation";
import { isRepeatable } from "../../../syntax/writes";
import { quoted } from "../../quoted";
import { conflictRule } from "./conflicts";

/** Two parts of one value are borrowed mutably in order to swap them. */
export const swapElements = conflictRule("swap-elements", ({ access }, { trees }) => {
  const call = asCall(closest(access, "arguments")?.parent);
  const [a, b] = (call?.args ?? []).map((argument) => field(argument, "value"));
  if (call?.name.text !== "swap" || !a || !b) return [];
  const effect = { cost: "does the same", price: "free", restates: true } as const;
  const [[slice, i], [other, j]] = [partsOf(a), partsOf(b)];
  if (a.type === "index_expression" && b.type === a.type && slice?.text === other?.text) {
    const edits = [replace(call.node, `${slice?.text}.swap(${i?.text}, ${j?.text})`)];
    return [
      { title: `Swap the elements with ${quoted(`${slice?.text}.swap`)}`, ...effect, confidence: "likely", edits },
    ];
  }
  if (!isRepeatable(trees, a) || !isRepeatable(trees, b)) return [];
  const edits = [replace(call.node, `(${a.text}, ${b.text}) = (${b.text}, ${a.text})`)];
  return [{ title: "Swap the values by assigning both at once", ...effect, edits }];
});
