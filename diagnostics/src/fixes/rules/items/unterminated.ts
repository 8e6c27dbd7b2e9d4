import type { Edit } from "../../../compiler/problem";
import { tokensOf } from "../../../syntax/tokens";
import type { FixRule } from "../../fix";

const CLOSERS: Readonly<Record<string, string>> = { E0762: "'", E0763: "'", E0765: '"', E0766: '"' };

/** A literal or a comment that is never closed. */
export const unterminated: FixRule = {
  name: "unterminated",
  codes: ["E0758", ...Object.keys(CLOSERS)],
  propose({ problem, trees }) {
    const { span } = problem;
    const source = trees.sources.read(problem.file);
    if (!span || source === undefined) return [];
    const closer = CLOSERS[problem.code ?? ""];
    const at = (offset: number, text: string): Edit[] => [{ file: span.file, start: offset, end: offset, text }];
    if (!closer) {
      const line = source.slice(span.start).split("\n", 1)[0] ?? "";
      return [
        {
          title: "Close the comment at the end of its line",
          price: "free",
          cost: "the lines below are code again",
          edits: at(span.start + line.length, " */"),
        },
      ];
    }
    // Each quote after the unclosed one pairs up wrongly, so the compiler points at the last of the file.
    const opened =
      closer === '"'
        ? (tokensOf(source).find(({ kind, text }) => kind === "string" && /[;{]\n/.test(text))?.start ?? span.start)
        : span.start;
    const start = source.indexOf(closer, opened) + 1;
    const line = source.slice(start).split("\n", 1)[0] ?? "";
    const content =
      closer === "'" ? (/^(?:\\.|.)/u.exec(line)?.[0] ?? "") : line.slice(0, line.search(/(?<![);, ])[);, ]*$/));
    return [
      {
        title: `Close the literal with \`${closer}\``,
        price: "free",
        cost: "check where it ends",
        edits: at(start + content.length, closer),
      },
    ];
  },
};
