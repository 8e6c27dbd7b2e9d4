import { suffix } from "../../../syntax/edit-builders";
import { implsOf } from "../../../syntax/items";
import { field } from "../../../syntax/navigation";
import { quoted } from "../../../syntax/places";
import { parseType } from "../../../syntax/type";
import { mayBeSame } from "../../../syntax/type-queries";
import { conversionRule } from "./mismatch-rule";

/** A value lacks the conversion that the user has written for it with `From`. */
export const ownConversion = conversionRule("own-conversion", ({ node, expected, found, isRemote }, { trees }) => {
  if (isRemote || !expected.name) return [];
  const converts = implsOf(trees, expected.name, node)
    .map((block) => parseType(field(block, "trait")?.text ?? ""))
    .some(({ name, parts }) => name === "From" && mayBeSame(parts[0], found));
  const [title, cost] = [`Convert ${quoted(node)} with \`.into()\``, `calls \`${expected.name}::from\``];
  return converts ? [{ title, price: "free", cost, confidence: "likely", edits: suffix(node, ".into()") }] : [];
});
