import { indentationOf, startsItsLine } from "../../../syntax/edit-builders";
import { nodeAt } from "../../../syntax/navigation";
import { tokensOf } from "../../../syntax/tokens";
import { FREE } from "../../costs";
import { fixRule } from "../../fix";

/** A statement or a macro's rule that runs into the next one. The compiler offers the `;` only in some of these places. */
export const missingSemicolon = fixRule({
  name: "missing-semicolon",
  kinds: ["unexpected-token"],
  propose({ diagnosis: { at, expected, found, hasSuggestion }, node, trees }) {
    if (hasSuggestion || !expected.includes(";") || !/^[\w(]/.test(found)) return [];
    const last = tokensOf(trees.textOf({ ...at, start: 0, end: at.start })).findLast(({ kind }) => kind !== "comment");
    if (!last) return [];
    const end = last.start + last.text.length;
    const before = nodeAt(trees, { ...at, start: last.start, end });
    const goesOn = before && (!startsItsLine(node) || indentationOf(node).length > indentationOf(before).length);
    const doubt = goesOn ? "it may be an operator that is missing" : undefined;
    return [{ title: "Add the missing `;`", ...FREE, doubt, edits: [{ file: at.file, start: end, end, text: ";" }] }];
  },
});
