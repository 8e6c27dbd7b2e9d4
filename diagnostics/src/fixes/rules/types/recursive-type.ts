import type { Edit } from "../../../compiler/problem";
import { callsNamed } from "../../../syntax/calls";
import { wrap } from "../../../syntax/edit-builders";
import { baseTypeName, TYPE_ITEMS } from "../../../syntax/items";
import { fieldTypesOf, nameOf } from "../../../syntax/members";
import { ancestors, closest, descendants, nodeAt, same } from "../../../syntax/navigation";
import type { SyntaxTrees } from "../../../syntax/syntax-trees";
import { type SyntaxNode } from "../../../syntax/syntax-trees";
import { BOXES } from "../../costs";
import { fixRule } from "../../fix";
import { boxed } from "../adapters";

/** A type that contains itself. The values that are built for it get their boxes from the next fixes. */
export const recursiveType = fixRule({
  name: "recursive-type",
  kinds: ["recursive-type"],
  propose({ diagnosis, trees }) {
    const inner = nodeAt(trees, diagnosis.innerAt);
    const [item, name] = [closest(inner, ...TYPE_ITEMS), baseTypeName(inner?.text ?? "")];
    const edits = (item ? fieldTypesOf(item) : [])
      .flatMap((type) => descendants(type, "type_identifier"))
      .filter(({ text }) => text === name)
      .map((use) => (use.parent?.type === "generic_type" ? use.parent : use))
      .filter(isHeldInline)
      .flatMap((type) => [...wrap(type, "Box<", ">"), ...boxValuesFor(type, trees)]);
    return [{ title: `Put the inner \`${name}\` in a \`Box\``, ...BOXES, confidence: "likely", edits }];
  },
});

function isHeldInline(type: SyntaxNode): boolean {
  return ancestors(type.parent).every((outer) =>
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
  return callsNamed(trees, nameOf(variant), type).flatMap(({ args }) => boxed(args.slice(index, index + 1)));
}
