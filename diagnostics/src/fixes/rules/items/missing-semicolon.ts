import { tokensOf } from "../../../syntax/tokens";
import type { FixRule } from "../../fix";
import { FREE } from "../types/costs";

/** A statement or a macro's rule that runs into the next one. The compiler offers the `;` only in some of these places. */
export const missingSemicolon: FixRule = {
  name: "missing-semicolon",
  codes: [null],
  propose({ problem, trees }) {
    const { span, message, suggestions } = problem;
    if (!span || suggestions.length > 0 || !/^expected [^\n]*`;`[^\n]*, found (keyword )?`[\w(]/.test(message))
      return [];
    const before = trees.sources.read(span.file)?.slice(0, span.start) ?? "";
    const last = tokensOf(before).findLast(({ kind }) => kind !== "comment");
    if (!last) return [];
    const end = last.start + last.text.length;
    return [{ title: "Add the missing `;`", ...FREE, edits: [{ file: span.file, start: end, end, text: ";" }] }];
  },
};
