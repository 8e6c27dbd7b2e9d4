import { freshName, usesOf } from "../../../syntax/bindings";
import { hasSuffix, replace } from "../../../syntax/edit-builders";
import { field } from "../../../syntax/navigation";
import { iterationOf } from "../../../syntax/patterns";
import { dereferenced } from "../../../syntax/places";
import { mayChangeField } from "../../../syntax/writes";
import { quoted } from "../../quoted";
import { writtenTypeOf } from "../ownership/moves";
import { conflictRule } from "./conflicts";

/** A loop borrows one field of `self` for its whole length, and its body calls a method of `self`. */
export const loopByIndex = conflictRule("loop-by-index", ({ declaration: loop, isMutable }, { trees }) => {
  const { item, source, collection } = iterationOf(loop);
  const body = field(loop, "body");
  if (!body || item?.type !== "identifier" || !source || collection?.type !== "field_expression") return [];
  if (!/^(Vec|VecDeque)<|^\[/.test(writtenTypeOf(trees, collection).text)) return [];
  const uses = usesOf(item);
  // If the body changes the collection, the indexes go stale.
  if (mayChangeField(trees, body, field(collection, "field")?.text ?? "")) return [];
  if (uses.some((use) => use.type === "string_literal")) return [];
  const index = freshName("i", body);
  const element = `${collection.text}[${index}]`;
  const rewritten = uses.map((use) => {
    if (use.parent && dereferenced(use.parent)) return replace(use.parent, element);
    return replace(use, hasSuffix(use) ? element : `${isMutable ? "&mut " : "&"}${element}`);
  });
  const edits = [replace(item, index), replace(source, `0..${collection.text}.len()`), ...rewritten];
  const cost = "each use looks the item up; nothing is copied";
  return [
    { title: `Loop over the indexes of ${quoted(collection.text)}`, cost, price: "conversion", restates: true, edits },
  ];
});
