import { namesBoundBy } from "../../../syntax/bindings";
import { closest } from "../../../syntax/navigation";
import type { Doubt } from "../revision";

const POSITIONAL = ["tuple_pattern", "tuple_struct_pattern", "slice_pattern"];

/** A pattern that goes by position gains or loses a part, and nothing says which of the others stay where they are. */
export const shiftedPattern: Doubt = ({ change, before, edits }) => {
  if (![...change.added, ...change.removed].some(({ text }) => text === ",")) return undefined;
  const names = edits
    .filter((edit) => (edit.text + before.textOf(edit)).includes(",") && !/^\w+$/.test(edit.text))
    .map((edit) => closest(before.nodeAt(edit), ...POSITIONAL, "block", "struct_pattern"))
    .flatMap((pattern) => (pattern && POSITIONAL.includes(pattern.type) ? namesBoundBy(pattern) : []))
    .filter(({ text }) => !change.removed.some((token) => token.text === text));
  return names[0] && `\`${names[0].text}\` may then name another part than was meant`;
};
