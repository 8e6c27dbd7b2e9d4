import { typeDefinition } from "../../../syntax/items";
import { makeCopyable } from "./copyable-types";
import { movesRule } from "./moves";

/** A small plain value is moved where a copy would do. */
export const deriveCopy = movesRule("derive-copy", ([{ type }], { node, trees }) => {
  const copyable = makeCopyable(trees, type, "Copy", node);
  const name = copyable?.names[0];
  if (!copyable || !name) return [];
  const [title, cost] = typeDefinition(trees, name, node)
    ? [`Derive \`Copy\` for \`${name}\``, "the value is copied wherever it was moved"]
    : [`Require \`${name}: Copy\``, "rules out types such as `String`"];
  return [{ title, cost, price: "copy", edits: copyable.edits }];
});
