import type { Edit } from "../../../compiler/problem";
import { replaceRange } from "../../../syntax/edit-builders";
import { closest, nodeAt, partsOf } from "../../../syntax/navigation";
import { isAssignedTo } from "../../../syntax/places";
import type { FixRule } from "../../fix";

/** A string is indexed with a number, which Rust refuses because characters differ in length. */
export const stringIndex: FixRule = {
  name: "string-index",
  codes: ["E0277"],
  propose({ problem, trees }) {
    if (!/^the type `(str|String)` cannot be indexed by `(usize|\{integer\})`$/.test(problem.message)) return [];
    const access = closest(nodeAt(trees, problem.span), "index_expression");
    const [text, index] = partsOf(access);
    if (!access || !text || !index || isAssignedTo(access)) return [];
    const around = (before: string, after: string): Edit[] => [
      replaceRange(access, text.endIndex, index.startIndex, before),
      replaceRange(access, index.endIndex, access.endIndex, after),
    ];
    return [
      {
        title: "Take the character with `.chars().nth()`",
        price: "conversion",
        cost: "gives an `Option`, and counts from the start",
        edits: around(".chars().nth(", ")"),
      },
      {
        title: "Take the character, and panic if there is none",
        price: "behaviour",
        cost: "panics past the end",
        edits: around(".chars().nth(", ").unwrap()"),
      },
      {
        title: "Take the byte with `.as_bytes()`",
        price: "behaviour",
        cost: "a byte is a whole character only in ASCII",
        edits: around(".as_bytes()[", "]"),
      },
    ];
  },
};
