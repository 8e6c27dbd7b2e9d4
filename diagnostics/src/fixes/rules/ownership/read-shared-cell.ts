import { methodCallOn } from "../../../syntax/calls";
import { replaceRange } from "../../../syntax/edit-builders";
import { quoted } from "../../quoted";
import { MUTEX, REF_CELL } from "../borrows/cells";
import { moveRule } from "./moves";

/** `into_inner` uses up a cell, and one that is behind an `Rc` or an `Arc` may have other owners. */
export const readSharedCell = moveRule("read-shared-cell", ({ value, type }, { diagnosis }) => {
  const call = methodCallOn(value);
  if (diagnosis.kind !== "move-out" || call?.name.text !== "into_inner" || !/^(RefCell|Mutex)$/.test(type.name))
    return [];
  const cell = type.name === "Mutex" ? MUTEX : REF_CELL;
  const unwrapping = cell === MUTEX ? methodCallOn(call.node) : call;
  if (!unwrapping || !/^(unwrap|expect|into_inner)$/.test(unwrapping.name.text)) return [];
  const edits = [replaceRange(value, value.endIndex, unwrapping.node.endIndex, `${cell.read}.clone()`)];
  const title = `Copy the value out of ${quoted(value.text)}`;
  return [{ title, cost: "copies the value; other owners keep theirs", price: "copy", restates: true, edits }];
});
