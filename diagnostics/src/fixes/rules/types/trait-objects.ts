import type { Edit } from "../../../compiler/problem";
import { asCall } from "../../../syntax/calls";
import { insertAfter, replace, wrap } from "../../../syntax/edit-builders";
import { baseTypeName, implsOf } from "../../../syntax/items";
import { macroNameOf } from "../../../syntax/macro-calls";
import { nameOf, traitImplementedBy } from "../../../syntax/members";
import {
  closest,
  contains,
  descendants,
  distinctNodes,
  enclosingFunction,
  field,
  labelledNodes,
  nodeAt,
  returnedExpressions,
  tailExpressions,
  type MaybeNode,
} from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal, RuleContext } from "../../fix";
import { BOXES, FREE } from "./costs";
import { labelledMismatches, type Mismatch } from "./mismatch";

/** Values of different types that share a trait, where one type is needed; and a trait that is written as a type. */
export const traitObjects: FixRule = {
  name: "trait-objects",
  codes: ["E0308", "E0746", "E0782", "E0038"],
  propose(context) {
    const node = nodeAt(context.trees, context.problem.span);
    if (!node) return [];
    if (context.problem.code === "E0038") return staticDispatch(node);
    if (context.problem.code !== "E0308") return asReturned(node, true);
    return [
      ...asReturned(node, false),
      ...opaqueTypes(context),
      ...labelledMismatches(context).flatMap((mismatch) => mixedList(mismatch, context)),
    ];
  },
};

function boxReturned(callable: MaybeNode): Edit[] {
  const written = field(callable, "return_type");
  if (!written) return [];
  const values = returnedExpressions(callable).filter((value) => !value.text.startsWith("Box::new("));
  return [
    replace(written, `Box<dyn ${written.text.replace(/^(impl|dyn) /, "")}>`),
    ...values.flatMap((value) => wrap(value, "Box::new(", ")")),
  ];
}

function asReturned(node: SyntaxNode, isBare: boolean): Proposal[] {
  const callable = enclosingFunction(node);
  const written = field(callable, "return_type");
  if (
    !written ||
    (isBare
      ? written.text !== node.text
      : !written.text.startsWith("impl ") || returnedExpressions(callable).length < 2)
  )
    return [];
  const trait = written.text.replace(/^(impl|dyn) /, "");
  const boxed: Proposal = { title: `Return \`Box<dyn ${trait}>\``, ...BOXES, edits: boxReturned(callable) };
  return isBare
    ? [{ title: `Return \`impl ${trait}\``, ...FREE, edits: [replace(written, `impl ${trait}`)] }, boxed]
    : [boxed];
}

function opaqueTypes({ problem, trees }: RuleContext): Proposal[] {
  const functions = distinctNodes(
    labelledNodes(trees, problem, /^the (expected|found) opaque type/).map(enclosingFunction),
  );
  if (functions.length < 2) return [];
  const names = functions.map((callable) => `\`${nameOf(callable)}\``).join(" and ");
  return [{ title: `Return boxed trait objects from ${names}`, ...BOXES, edits: functions.flatMap(boxReturned) }];
}

function mixedList({ node, expected, found }: Mismatch, { trees }: RuleContext): Proposal[] {
  const declaration = closest(node, "let_declaration");
  const [pattern, value] = [field(declaration, "pattern"), field(declaration, "value")];
  const isVec = macroNameOf(value) === "vec";
  const values = isVec ? (asCall(value)?.args ?? []) : tailExpressions(value);
  if (!pattern || field(declaration, "type") || values.length < 2 || !values.some((each) => contains(each, node)))
    return [];
  const traitsOf = (type: string): string[] =>
    implsOf(trees, baseTypeName(type.replace(/^Box</, "").replace(/>$/, "")), node).flatMap(
      (block) => nameOf(traitImplementedBy(trees, block)) || [],
    );
  return traitsOf(expected)
    .filter((trait) => traitsOf(found).includes(trait))
    .map((trait) => ({
      title: `Hold the values as \`Box<dyn ${trait}>\``,
      ...BOXES,
      edits: [
        insertAfter(pattern, isVec ? `: Vec<Box<dyn ${trait}>>` : `: Box<dyn ${trait}>`),
        ...values.filter(({ text }) => !text.startsWith("Box::new(")).flatMap((each) => wrap(each, "Box::new(", ")")),
      ],
    }));
}

/** A trait that cannot be an object can still be a parameter's bound. */
function staticDispatch(node: SyntaxNode): Proposal[] {
  const object = closest(node, "dynamic_type") ?? descendants(node, "dynamic_type")[0];
  const keyword = object?.firstChild;
  if (!object || !keyword || !closest(object, "parameter")) return [];
  const title = `Take \`impl ${field(object, "trait")?.text}\``;
  return [{ title, price: "signature", cost: "the function becomes generic", edits: [replace(keyword, "impl")] }];
}
