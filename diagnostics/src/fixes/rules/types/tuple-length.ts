import { insertAfter } from "../../../syntax/edit-builders";
import { nodeAt } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";

/** A tuple pattern that names fewer parts than the value has. */
export const tupleLength: FixRule = {
  name: "tuple-length",
  codes: ["E0308"],
  propose({ problem, trees }) {
    const pattern = nodeAt(trees, problem.span);
    const label = problem.labels.find(({ primary }) => primary)?.text ?? "";
    const [, needed, present] = /^expected a tuple with (\d+) elements, found one with (\d+)/.exec(label) ?? [];
    const last = pattern?.children.findLast((child) => child.type !== ")" && child.type !== ",");
    if (pattern?.type !== "tuple_pattern" || !last || !(Number(needed) > Number(present))) return [];
    const edits = [insertAfter(last, Number(needed) - Number(present) === 1 ? ", _" : ", ..")];
    return [{ title: "Ignore the rest of the tuple", price: "free", cost: "the last parts get no name", edits }];
  },
};
