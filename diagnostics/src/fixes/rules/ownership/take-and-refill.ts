import { removeLine, wrap } from "../../../syntax/edit-builders";
import { enclosingStatement } from "../../../syntax/navigation";
import { quoted } from "../../quoted";
import { moveRule } from "./moves";

/** A buffer is given away and then cleared, in order to be filled again. */
export const takeAndRefill = moveRule("take-and-refill", ({ kind, value }, { diagnosis }) => {
  const next = enclosingStatement(value)?.nextNamedSibling;
  if (kind !== "value" || diagnosis.kind === "borrow-conflict" || next?.text !== `${value.text}.clear();`) return [];
  const edits = [...wrap(value, "std::mem::take(&mut ", ")"), removeLine(next)];
  const title = `Take the contents of ${quoted(value.text)}, which leaves it empty`;
  return [{ title, cost: "nothing is copied", price: "free", restates: true, confidence: "likely", edits }];
});
