import { suffix, wrap } from "../../../syntax/edit-builders";
import { borrowed, quoted } from "../../../syntax/places";
import { isMutableReference, withoutReferences } from "../../../syntax/type-queries";
import { ALLOCATES, BOXES } from "../../costs";
import { callOnValue } from "../adapters";
import { conversionRule } from "./mismatch-rule";

const COLLECTIONS = /^(Vec|VecDeque|String|(Hash|BTree)(Map|Set))$/;
const ITERATORS =
  /^(Map|Filter|FilterMap|FlatMap|Flatten|Iter|IntoIter|Chars|Bytes|Lines|Split\w*|Rev|Zip|Enumerate|Take\w*|Skip\w*|Chain|Cloned|Copied|Keys|Values|Range\w*|StepBy)$/;

/** An array, a slice or an iterator where a collection is needed. */
export const collections = conversionRule("collections", ({ node, expected: { name }, found }) => {
  if (name === "Vec" && node.type === "array_expression")
    return [{ title: "Make a `Vec` with `vec!`", ...BOXES, edits: wrap(node, "vec!", "") }];
  if (name === "Vec" && withoutReferences(found).form === "list") {
    const title = `Copy ${quoted(borrowed(node) ?? node)} into a \`Vec\``;
    const doubt = isMutableReference(found) ? "changes to the copy do not reach the slice" : undefined;
    return [{ title, ...ALLOCATES, doubt, edits: callOnValue(node, ".to_vec()") }];
  }
  if (!COLLECTIONS.test(name) || !(found.form === "impl" || ITERATORS.test(found.name))) return [];
  const edits = suffix(node, ".collect()");
  return [{ title: `Collect into a \`${name}\``, price: "conversion", cost: "allocates the collection", edits }];
});
