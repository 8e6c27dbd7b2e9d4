import { replaceRange } from "../../../syntax/edit-builders";
import { closest, nodeAt, same } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule } from "../../fix";
import { FREE } from "../types/costs";

/** A documentation comment with nothing below it to document. */
export const docComments: FixRule = {
  name: "doc-comments",
  codes: ["E0584", "E0585", "E0753", null],
  propose({ problem, trees }) {
    const comment = closest(nodeAt(trees, problem.span), "line_comment", "block_comment");
    if (!comment || (problem.code === null && !problem.message.includes("doc comment"))) return [];
    const isDoc = (node: SyntaxNode): boolean => /^\/(\/[/!]|\*[*!])/.test(node.text);
    const siblings = comment.parent?.namedChildren ?? [];
    const index = siblings.findIndex((other) => same(other, comment));
    const start = siblings.findLastIndex((other, at) => at < index && !isDoc(other)) + 1;
    const end = siblings.findIndex((other, at) => at > index && !isDoc(other));
    const edits = siblings
      .slice(start, end < 0 ? undefined : end)
      .map((line) => replaceRange(line, line.startIndex + 2, line.startIndex + 3, ""));
    return [{ title: "Make it a plain comment", ...FREE, edits }];
  },
};
