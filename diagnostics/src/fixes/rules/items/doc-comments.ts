import { replaceRange } from "../../../syntax/edit-builders";
import { closest, type MaybeNode } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { FREE } from "../../costs";
import { fixRule } from "../../fix";

/** A documentation comment with nothing below it to document. */
export const docComments = fixRule({
  name: "doc-comments",
  kinds: ["stray-doc-comment"],
  propose({ node }) {
    const comment = closest(node, "line_comment", "block_comment");
    const lines = comment ? [comment] : [];
    const isDoc = (other: MaybeNode): other is SyntaxNode => /^\/(\/[/!]|\*[*!])/.test(other?.text ?? "");
    for (let above = comment?.previousNamedSibling; isDoc(above); above = above.previousNamedSibling)
      lines.unshift(above);
    for (let below = comment?.nextNamedSibling; isDoc(below); below = below.nextNamedSibling) lines.push(below);
    const edits = lines.map((line) => replaceRange(line, line.startIndex + 2, line.startIndex + 3, ""));
    return [{ title: "Make it a plain comment", ...FREE, edits }];
  },
});
