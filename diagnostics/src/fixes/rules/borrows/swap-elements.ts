import { asCall } from "../../../syntax/calls";
import { replace } from "../../../syntax/edit-builders";
import { closest, field, partsOf } from "../../../syntax/navigation";
import { quoted } from "../../quoted";
import { conflictRule } from "./conflicts";

/** Two elements of one slice are borrowed mutably in order to swap them. */
export const swapElements = conflictRule("swap-elements", ({ access }) => {
  const call = asCall(closest(access, "arguments")?.parent);
  const [a, b] = (call?.args ?? [])
    .map((argument) => field(argument, "value"))
    .map((place) => (place?.type === "index_expression" ? partsOf(place) : []));
  if (call?.name.text !== "swap" || !a?.[0] || !a[1] || !b?.[1] || a[0].text !== b[0]?.text) return [];
  const edits = [replace(call.node, `${a[0].text}.swap(${a[1].text}, ${b[1].text})`)];
  const title = `Swap the elements with ${quoted(`${a[0].text}.swap`)}`;
  return [{ title, cost: "does the same", price: "free", confidence: "likely", restates: true, edits }];
});
