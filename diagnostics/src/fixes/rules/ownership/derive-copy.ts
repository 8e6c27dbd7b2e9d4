import { typeDefinition } from "../../../syntax/items";
import { nodeAt } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";
import { makeCopyable } from "./copyable-types";
import { MOVE_CODES, movedType } from "./moves";

/** A small plain value is moved where a copy would do. */
export const deriveCopy: FixRule = {
  name: "derive-copy",
  codes: MOVE_CODES,
  propose(context) {
    const near = nodeAt(context.trees, context.problem.span);
    const copyable = near && makeCopyable(context.trees, movedType(context), "Copy", near);
    const name = copyable?.names[0];
    if (!copyable || !name) return [];
    const isParameter = !typeDefinition(context.trees, name, near);
    return [
      {
        title: isParameter ? `Require \`${name}: Copy\`` : `Derive \`Copy\` for \`${name}\``,
        cost: isParameter ? "rules out types such as `String`" : "the value is copied wherever it was moved",
        price: "copy",
        edits: copyable.edits,
      },
    ];
  },
};
