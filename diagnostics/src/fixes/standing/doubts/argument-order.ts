import { asCall, calleesOf } from "../../../syntax/calls";
import { parametersOf } from "../../../syntax/items";
import { closest, field } from "../../../syntax/navigation";
import type { Doubt } from "../revision";

/** The types put arguments in their places only where no two parameters have the same one. */
export const argumentOrder: Doubt = ({ change, before }) => {
  const moved = change.hunks.flatMap(({ removed }) => removed).find(({ kind }) => kind !== "mark");
  if (!moved || change.added.length > 0 || change.removed.length > 0) return undefined;
  const last = change.hunks.flatMap(({ removed }) => removed).at(-1) ?? moved;
  const around = closest(before.nodeAt({ ...moved, end: last.end })?.parent, "call_expression", "block");
  const call = asCall(around);
  if (!call || call.args.length < 3) return undefined;
  const types = parametersOf(calleesOf(before, call)[0]).map((parameter) => field(parameter, "type")?.text);
  const areDistinct = types.length > 0 && new Set(types).size === types.length;
  return areDistinct ? undefined : "arguments of the same type may end up in each other's places";
};
