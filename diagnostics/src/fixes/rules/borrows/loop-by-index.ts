import { bindingOf, usesOf } from "../../../syntax/bindings";
import { asCall } from "../../../syntax/calls";
import { replace } from "../../../syntax/edit-builders";
import { field, partsOf } from "../../../syntax/navigation";
import { initialValue, iterationOf } from "../../../syntax/patterns";
import { insertStatementAbove } from "../../../syntax/statement-moves";
import { indexName } from "../../../syntax/value-names";
import { isRepeatable, namesAlong, wholeChangedBy, writesBy } from "../../../syntax/writes";
import { quoted } from "../../quoted";
import { writtenTypeOf } from "../ownership/moves";
import { takenAgain } from "./borrow-again";
import { conflictRule } from "./conflicts";
import { mayRedirect } from "./lookups";

/** A loop borrows a list for its whole length, and its body needs the list, or the struct that holds it. */
export const loopByIndex = conflictRule("loop-by-index", ({ declaration: loop }, { trees }) => {
  const { item, position, source, collection, indexes } = iterationOf(loop);
  const body = field(loop, "body");
  if (!body || !item || !source || !collection || !isRepeatable(trees, collection)) return [];
  if (
    /Map|Set|List|Heap|Option/.test(
      writtenTypeOf(trees, collection).name + (asCall(initialValue(bindingOf(collection)))?.path?.text ?? ""),
    )
  )
    return [];
  // If the body adds, removes or reorders items, the indexes go stale.
  const name = namesAlong(collection).at(-1);
  if (writesBy(trees, [body]).some((write) => wholeChangedBy(write) === name) || mayRedirect(trees, [body], collection))
    return [];

  const index = position?.type === "identifier" ? position.text : indexName(body);
  const value = `${/^&mut |_mut\(/.test(source.text) ? "&mut " : "&"}${collection.text}[${index}]`;
  const [first] = partsOf(body);
  const opening = first ? [insertStatementAbove(first, `let ${item.text} = ${value};`)] : [];
  const uses = item.type === "identifier" ? takenAgain({ binding: item, value }, usesOf(item)) : opening;
  const edits = [replace(field(loop, "pattern") ?? item, index), replace(source, indexes), ...uses];
  const cost = "each use looks the item up; nothing is copied";
  return [
    { title: `Loop over the indexes of ${quoted(collection.text)}`, cost, price: "conversion", restates: true, edits },
  ];
});
