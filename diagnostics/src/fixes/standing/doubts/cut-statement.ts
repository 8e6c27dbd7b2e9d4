import type { Doubt } from "../revision";

/** A `;` ends a line, though the next is indented as a continuation. An operator or a `.` may be missing instead. */
export const cutStatement: Doubt = ({ edits: [edit, ...others], before }) => {
  if (edit?.text !== ";" || others.length > 0) return undefined;
  const text = before.sources.read(edit.file) ?? "";
  const [own = "", next = ""] = text.slice(text.lastIndexOf("\n", edit.start - 1) + 1).split("\n", 2);
  const indentOf = (line: string): number => line.search(/\S/);
  return indentOf(next) > indentOf(own) && !own.includes("{")
    ? "the next line may be a part of this statement"
    : undefined;
};
