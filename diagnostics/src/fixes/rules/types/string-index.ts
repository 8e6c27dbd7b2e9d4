import { replaceRange } from "../../../syntax/edit-builders";
import { closest, partsOf } from "../../../syntax/navigation";
import { isAssignedTo, quoted } from "../../../syntax/places";
import { isInteger, isText } from "../../../syntax/type-queries";
import { fixRule } from "../../fix";

const WAYS = [
  [
    "Take the character with `.chars().nth()`",
    "conversion",
    "gives an `Option`, and counts from the start",
    ".chars().nth(",
    ")",
  ],
  ["Take the character, and panic if there is none", "behaviour", "panics past the end", ".chars().nth(", ").unwrap()"],
  ["Take the byte with `.as_bytes()`", "behaviour", "a byte is a whole character only in ASCII", ".as_bytes()[", "]"],
] as const;

/** A string is indexed with a number, which Rust refuses because characters differ in length. */
export const stringIndex = fixRule({
  name: "string-index",
  kinds: ["unmet-bound"],
  propose({ diagnosis, node }) {
    const { type, trait } = diagnosis.chain[0] ?? diagnosis;
    const access = closest(node, "index_expression");
    const [text, index] = partsOf(access);
    const isByNumber = trait?.name === "Index" && trait.parts.some(isInteger);
    if (!isText(type) || !isByNumber || !access || !text || !index || isAssignedTo(access)) return [];
    const doubt =
      index.type === "integer_literal" ? undefined : `${quoted(index, "the index")} must count characters, not bytes`;
    return WAYS.map(([title, price, cost, before, after]) => {
      const edits = [
        replaceRange(access, text.endIndex, index.startIndex, before),
        replaceRange(access, index.endIndex, access.endIndex, after),
      ];
      return { title, price, cost, doubt: price === "conversion" ? doubt : undefined, edits };
    });
  },
});
