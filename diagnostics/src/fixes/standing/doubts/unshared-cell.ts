import { asCall, callTaking } from "../../../syntax/calls";
import { closest } from "../../../syntax/navigation";
import { carrierOf } from "../copies/holders";
import type { Doubt } from "../revision";

/** A function asks for a cell or a lock in order to change what is in it, and gets a new one that nobody else has. */
export const unsharedCell: Doubt = (revision) => {
  const cell = revision.addedNodes(/^(Cell|RefCell|Mutex|RwLock)$/).find((name) => {
    const made = asCall(closest(name, "call_expression"));
    const isGiven = made?.path?.text === name.text && callTaking(carrierOf(made.node).node) !== null;
    return isGiven && !made.args[0]?.type.endsWith("_literal");
  });
  if (cell) return `the new \`${cell.text}\` is shared with nothing, so a change to it is lost`;
  // `Arc::clone(&value)` asks for a second handle, and a pointer that is made on the spot has no first.
  const pointer = revision.addedNodes(/^(Rc|Arc)$/).find((name) => {
    const made = closest(name, "call_expression");
    const taker = callTaking(made?.parent?.type === "reference_expression" ? made.parent : made);
    return asCall(made)?.name.text === "new" && taker?.name.text === "clone";
  });
  return pointer && `the new \`${pointer.text}\` is shared with nothing; the value may belong in one where it is made`;
};
