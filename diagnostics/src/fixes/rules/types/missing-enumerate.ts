import { asCall } from "../../../syntax/calls";
import { field, partsOf } from "../../../syntax/navigation";
import { quoted } from "../../../syntax/places";
import { FREE } from "../../costs";
import { callOnValue } from "../adapters";
import { mismatchRule } from "./mismatch-rule";

const STARTS = { "&mut ": ".iter_mut()", "&": ".iter()", "": ".into_iter()" };

/** A loop names an index and an item, and is given only the items. */
export const missingEnumerate = mismatchRule("missing-enumerate", ({ node }) => {
  const items =
    node.type === "tuple_pattern" && node.parent?.type === "for_expression" ? field(node.parent, "value") : null;
  const [index, ...others] = partsOf(node);
  if (!items || !index || others.length !== 1) return [];
  const isIterator = asCall(items) || items.type === "range_expression";
  const start = isIterator ? "" : Object.entries(STARTS).find(([mark]) => items.text.startsWith(mark))?.[1];
  const isIndex = /^_?([ijk]|idx|\w*index|pos\w*|n(um\w*|o)?)$/.test(index.text);
  const doubt = isIndex ? undefined : `${quoted(index)} becomes the item's position`;
  return [
    {
      title: "Number the items with `.enumerate()`",
      ...FREE,
      doubt,
      edits: callOnValue(items, `${start}.enumerate()`),
    },
  ];
});
