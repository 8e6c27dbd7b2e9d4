import { asCall } from "../../../syntax/calls";
import { insertAfter } from "../../../syntax/edit-builders";
import { baseTypeName, implsOf } from "../../../syntax/items";
import { macroNameOf } from "../../../syntax/macro-calls";
import { nameOf, traitImplementedBy } from "../../../syntax/members";
import {
  closest,
  contains,
  distinctNodes,
  enclosingFunction,
  field,
  returnedExpressions,
  tailExpressions,
} from "../../../syntax/navigation";
import { returnTypeOf } from "../../../syntax/results";
import type { SyntaxTrees } from "../../../syntax/syntax-trees";
import type { Type } from "../../../syntax/type";
import { pointee } from "../../../syntax/type-queries";
import { BOXES } from "../../costs";
import type { Proposal } from "../../fix";
import { boxed } from "../adapters";
import { returnBoxed } from "../traits/returned-trait";
import { originsOf, type Mismatch } from "./mismatch";
import { mismatchRule } from "./mismatch-rule";

/** Values of different types that share a trait, where one type is needed. */
export const mixedTypes = mismatchRule("mixed-types", (mismatch, mistake) => {
  const callable = enclosingFunction(mismatch.node);
  const isOpaque = returnTypeOf(callable).startsWith("impl ") && returnedExpressions(callable).length > 1;
  const makers = distinctNodes(originsOf(mistake, "opaque-type").map(enclosingFunction));
  const title = `Return boxed trait objects from ${makers.map((maker) => `\`${nameOf(maker)}\``).join(" and ")}`;
  return [
    ...(callable && isOpaque ? [returnBoxed(callable)] : []),
    ...(makers.length > 1 ? [{ title, ...BOXES, edits: makers.flatMap((maker) => returnBoxed(maker).edits) }] : []),
    ...inVariable(mismatch, mistake.trees),
  ];
});

function inVariable({ node, expected, found }: Mismatch, trees: SyntaxTrees): Proposal[] {
  const declaration = closest(node, "let_declaration");
  const [pattern, value] = [field(declaration, "pattern"), field(declaration, "value")];
  const isVec = macroNameOf(value) === "vec";
  const values = isVec ? (asCall(value)?.args ?? []) : tailExpressions(value);
  if (!pattern || field(declaration, "type") || values.length < 2 || !values.some((each) => contains(each, node)))
    return [];
  const traitsOf = (type: Type): string[] =>
    implsOf(trees, baseTypeName((pointee(type) ?? type).text), node).flatMap(
      (block) => nameOf(traitImplementedBy(trees, block)) || [],
    );
  return traitsOf(expected)
    .filter((trait) => traitsOf(found).includes(trait))
    .map((trait) => ({
      title: `Hold the values as \`Box<dyn ${trait}>\``,
      ...BOXES,
      edits: [insertAfter(pattern, isVec ? `: Vec<Box<dyn ${trait}>>` : `: Box<dyn ${trait}>`), ...boxed(values)],
    }));
}
