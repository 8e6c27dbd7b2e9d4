import { keepOnly, suffix, wrap } from "../../../syntax/edit-builders";
import { field } from "../../../syntax/navigation";
import { quoted } from "../../../syntax/places";
import { outerName, withoutReferences } from "../../../syntax/printed-types";
import { ALLOCATES, BOXES } from "./costs";
import { mismatchRule } from "./mismatch-rule";

const COLLECTIONS = /^(Vec|VecDeque|String|(Hash|BTree)(Map|Set))$/;
const ITERATORS =
  /^(impl |(Map|Filter|FilterMap|FlatMap|Flatten|Iter|IntoIter|Chars|Bytes|Lines|Split\w*|Rev|Zip|Enumerate|Take\w*|Skip\w*|Chain|Cloned|Copied|Keys|Values|Range\w*|StepBy)$)/;

/** An array, a slice or an iterator where a collection is needed. */
export const collections = mismatchRule("collections", ({ node, expected, found }) => {
  if (!COLLECTIONS.test(outerName(expected))) return [];
  if (outerName(expected) === "Vec" && node.type === "array_expression") {
    return [{ title: "Make a `Vec` with `vec!`", ...BOXES, edits: wrap(node, "vec!", "") }];
  }
  if (outerName(expected) === "Vec" && withoutReferences(found).startsWith("[")) {
    const slice = node.type === "reference_expression" ? (field(node, "value") ?? node) : node;
    const edits = [...keepOnly(node, slice), ...suffix(slice, ".to_vec()")];
    return [{ title: `Copy ${quoted(slice)} into a \`Vec\``, ...ALLOCATES, edits }];
  }
  if (!ITERATORS.test(found.startsWith("impl ") ? found : outerName(found))) return [];
  const cost = "allocates the collection";
  return [
    {
      title: `Collect into a \`${outerName(expected)}\``,
      price: "conversion",
      cost,
      edits: suffix(node, ".collect()"),
    },
  ];
});
