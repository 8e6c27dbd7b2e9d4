import type { Edit } from "../../../compiler/problem";
import { suffix } from "../../../syntax/edit-builders";
import type { FixRule, Proposal } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { MutableAccess } from "../borrows/mutable-access";
import { MOVE_CODES, movedType, movesOf } from "./moves";

/** A method of `Option` or `Result` consumes it, when only its contents were wanted. */
export const borrowContents: FixRule = {
  name: "borrow-contents",
  codes: MOVE_CODES,
  propose: (context) =>
    movesOf(context).flatMap((move): Proposal[] => {
      const type = movedType(context);
      if ((move.kind !== "receiver" && move.kind !== "value") || !/^(std::\w+::)?(Option|Result)</.test(type))
        return [];
      const { value } = move;
      const isUnwrapped = move.kind === "receiver" || value.parent?.type === "try_expression";
      if (!isUnwrapped) return [];
      const lend = (method: string, more: Edit[] = []): Proposal => ({
        title: `Borrow the contents of ${quoted(value.text)} with \`${method}()\``,
        cost: "nothing is copied",
        price: "free",
        edits: [...suffix(value, `.${method}()`), ...more],
        ...(method === "as_ref" ? {} : { confidence: "unlikely" }),
      });
      return [
        lend("as_ref"),
        ...(/^[^<]*<(String|Box|Vec)\b/.test(type) ? [lend("as_deref")] : []),
        ...(/shared reference/.test(context.problem.message)
          ? []
          : [lend("as_mut", new MutableAccess(context.trees).place(value).edits)]),
      ];
    }),
};
