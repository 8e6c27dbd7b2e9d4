import { suffix } from "../../../syntax/edit-builders";
import { baseTypeName, implsOf } from "../../../syntax/items";
import { field, partsOf } from "../../../syntax/navigation";
import { quoted } from "../../../syntax/places";
import { mayBeSame } from "../../../syntax/printed-types";
import { mismatchRule } from "./mismatch-rule";

/** A value lacks the conversion that the user has written for it with `From`. */
export const ownConversion = mismatchRule("own-conversion", ({ node, expected, found, isRemote }, { trees }) => {
  const target = baseTypeName(expected);
  if (isRemote || !target || expected.startsWith("&")) return [];
  const converts = implsOf(trees, target, node).some((block) => {
    const trait = field(block, "trait");
    const [source] = partsOf(field(trait, "type_arguments"));
    return source && baseTypeName(trait?.text ?? "") === "From" && mayBeSame(source.text, found);
  });
  const cost = `calls \`${target}::from\``;
  const title = `Convert ${quoted(node)} with \`.into()\``;
  return converts ? [{ title, price: "free", cost, confidence: "likely", edits: suffix(node, ".into()") }] : [];
});
