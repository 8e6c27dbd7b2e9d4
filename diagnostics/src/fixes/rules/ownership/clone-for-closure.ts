import { callTaking } from "../../../syntax/calls";
import { replaceRange } from "../../../syntax/edit-builders";
import { onlyReads } from "../../../syntax/effects";
import { childOfType } from "../../../syntax/navigation";
import type { FixRule, Proposal } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { ownValueFor } from "./closure-captures";
import { makeCopyable } from "./copyable-types";
import { cloneOf, movedType, movesOf, sharedPointer } from "./moves";

/** A closure takes a variable that is needed again. */
export const cloneForClosure: FixRule = {
  name: "clone-for-closure",
  codes: ["E0382", "E0505", "E0507"],
  propose: (context) =>
    movesOf(context).flatMap((move): Proposal[] => {
      if (move.kind !== "closure") return [];
      const { closure, variable } = move;
      const type = movedType(context);
      const name = quoted(variable.text);
      const cloneable = makeCopyable(context.trees, /\bSender</.test(type) ? "" : type, "Clone", closure);
      const edits = ownValueFor(closure, variable, cloneOf(variable.text, type));
      const isShared = sharedPointer(type) !== null || /Sender</.test(type);
      const proposals: Proposal[] = [];
      const keyword = childOfType(closure, "move");
      if (keyword && onlyReads(closure) && !/spawn/.test(callTaking(closure)?.name.text ?? "")) {
        const removal = replaceRange(
          keyword,
          keyword.startIndex,
          keyword.nextSibling?.startIndex ?? keyword.endIndex,
          "",
        );
        proposals.push({
          title: `Let the closure borrow ${name}`,
          cost: "nothing is copied",
          price: "free",
          edits: [removal],
        });
      }
      if (cloneable && edits.length > 0) {
        proposals.push({
          title: `Give the closure its own clone of ${name}`,
          cost: isShared
            ? "both handles share one value"
            : "copies the value; changes in the closure do not reach the original",
          price: isShared ? "free" : "copy",
          edits: [...cloneable.edits, ...edits],
          ...(isShared ? { confidence: "likely" } : {}),
        });
      }
      return proposals;
    }),
};
