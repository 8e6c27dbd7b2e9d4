import { sourceOf } from "../../../syntax/code-trees";
import { replaceRange } from "../../../syntax/edit-builders";
import { tokensOf } from "../../../syntax/tokens";
import { fixRule, type Proposal } from "../../fix";

/** A literal or a comment that is never closed. */
export const unterminated = fixRule({
  name: "unterminated",
  kinds: ["unterminated"],
  propose({ diagnosis: { at, closer }, node }) {
    const source = sourceOf(node);
    const lineFrom = (start: number): string => source.slice(start).split("\n", 1)[0] ?? "";
    const close = (title: string, offset: number, text: string): Proposal[] => {
      const edits = [replaceRange(node, offset, offset, text)];
      return [
        {
          title,
          price: "free",
          cost: "what follows is code again",
          doubt: "it may be meant to end elsewhere",
          restates: true,
          edits,
        },
      ];
    };
    if (closer === "*/")
      return close("Close the comment at the end of its line", at.start + lineFrom(at.start).length, " */");
    // Each quote after the unclosed one pairs up wrongly, so the compiler points at the last of the file.
    const overrun =
      closer === '"' ? tokensOf(source).find(({ kind, text }) => kind === "string" && /[;{]\n/.test(text)) : undefined;
    const start = source.indexOf(closer, (overrun ?? at).start) + 1;
    const end = closer === "'" ? /(?<=^(?:\\.|[^\\]))|$/u : /(?<![);, ])[);, ]*$/;
    return close(`Close the literal with \`${closer}\``, start + lineFrom(start).search(end), closer);
  },
});
