import type { Edit } from "../../../compiler/problem";
import { asCall } from "../../../syntax/calls";
import { wrap } from "../../../syntax/edit-builders";
import { baseTypeName, rootsMentioning, TYPE_ITEMS } from "../../../syntax/items";
import { fieldTypesOf, nameOf } from "../../../syntax/members";
import { ancestors, closest, descendants, labelledNodes, same } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { FixRule } from "../../fix";
import { BOXES } from "./costs";

/** A type that contains itself. The values that are built for it get their boxes from the next fixes. */
export const recursiveType: FixRule = {
  name: "recursive-type",
  codes: ["E0072"],
  propose({ problem, trees }) {
    const inner = labelledNodes(trees, problem, /^recursive without indirection/);
    const item = closest(inner[0], ...TYPE_ITEMS);
    const [first] = inner;
    if (!first || !item) return [];
    const uses = fieldTypesOf(item)
      .flatMap((type) => descendants(type, "type_identifier"))
      .filter((name) => name.text === baseTypeName(first.text) && isHeldInline(name))
      .map((name) => (name.parent?.type === "generic_type" ? name.parent : name));
    const edits = [
      ...uses.flatMap((type) => wrap(type, "Box<", ">")),
      ...uses.flatMap((type) => boxValuesFor(type, trees)),
    ];
    return [
      { title: `Put the inner \`${baseTypeName(first.text)}\` in a \`Box\``, ...BOXES, confidence: "likely", edits },
    ];
  },
};

function isHeldInline(name: SyntaxNode): boolean {
  return ancestors(name.parent?.type === "generic_type" ? name.parent.parent : name.parent).every((outer) =>
    outer.type === "generic_type"
      ? /^(Option|Result|Cell|RefCell|Mutex)$/.test(baseTypeName(outer.text))
      : !/^(reference|pointer|function)_type$/.test(outer.type),
  );
}

/** Boxes the arguments that a tuple variant gets for this field, since a nested value would need one fix per level. */
function boxValuesFor(type: SyntaxNode, trees: SyntaxTrees): Edit[] {
  const variant = type.parent?.parent;
  if (variant?.type !== "enum_variant") return [];
  const index = fieldTypesOf(variant).findIndex((other) => same(other, type));
  return rootsMentioning(trees, nameOf(variant), type)
    .flatMap((root) => descendants(root, "call_expression"))
    .flatMap((node) => {
      const call = asCall(node);
      const argument = call?.name.text === nameOf(variant) ? call.args[index] : undefined;
      return argument && !argument.text.startsWith("Box::new") ? wrap(argument, "Box::new(", ")") : [];
    });
}
