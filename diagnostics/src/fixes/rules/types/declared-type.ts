import { bindingOf, declaredType } from "../../../syntax/bindings";
import { callTaking, parametersTaking } from "../../../syntax/calls";
import { replace } from "../../../syntax/edit-builders";
import { itemsNamed, typesTiedTo } from "../../../syntax/items";
import { fieldTaking, fieldTypesOf, predicatesOn, typeParameterNamed } from "../../../syntax/members";
import {
  descendants,
  distinctNodes,
  enclosingFunction,
  field,
  isField,
  partsOf,
  same,
  type MaybeNode,
} from "../../../syntax/navigation";
import { isExpression, isInType, quoted } from "../../../syntax/places";
import type { SyntaxTrees} from "../../../syntax/syntax-trees";
import { type SyntaxNode } from "../../../syntax/syntax-trees";
import { parseType, type Type } from "../../../syntax/type";
import { borrowMark, isNumber, isReference, lendsAs, referent, writableType } from "../../../syntax/type-queries";
import { CHANGES_DECLARATION, CHANGES_SIGNATURE } from "../../costs";
import type { Mistake, Proposal } from "../../fix";
import { originsOf } from "./mismatch";
import { mismatchRule } from "./mismatch-rule";

/** The type written on a variable, a constant, a parameter or a field is not that of the value it gets. */
export const writtenType = mismatchRule("declared-type", ({ node, expected, found }, mistake) => {
  const { trees } = mistake;
  // The pattern `&x` needs a parameter that is a reference.
  if (node.type === "reference_pattern" && node.parent?.type === "parameter")
    return retype(field(node.parent, "type"), parseType(found.text.replace(/_$/, expected.text)), trees);
  if (!isExpression(node)) return [];
  // A parameter or variable that is passed on as it is should have the type that is needed there.
  const binding = isReference(expected) ? bindingOf(node) : null;
  const atSource = retype(isField(binding, "pattern") ? declaredType(binding) : null, expected, trees);
  return [
    ...distinctNodes(destinations(node, mistake)).flatMap((written) => retype(written, found, trees)),
    ...atSource.map((proposal): Proposal => ({ ...proposal, confidence: "unlikely" })),
  ];
});

/** The written types that make the compiler expect what it does. */
function destinations(node: SyntaxNode, mistake: Mistake): MaybeNode[] {
  const { trees } = mistake;
  if (/^(let_declaration|const_item|static_item)$/.test(node.parent?.type ?? "")) return [field(node.parent, "type")];
  const call = callTaking(node);
  const index = call?.args.findIndex((other) => same(other, node)) ?? -1;
  const isConstructor = call && /^\p{Lu}/u.test(call.name.text);
  const constructed = isConstructor ? itemsNamed(trees, call.name.text, ["struct_item", "enum_variant"], node) : [];
  return [
    ...[fieldTaking(trees, node), ...parametersTaking(trees, node)].map((holder) => field(holder, "type")),
    ...constructed.map((item) => fieldTypesOf(item)[index]),
    ...callbackInputs(declaredType(bindingOf(call?.name))).map((inputs) => inputs[index]),
    ...originsOf(mistake, "parameter-type", "annotation").filter(isInType),
  ];
}

/** For a parameter that is called: the types in its `Fn(..)`, wherever that is written. */
function callbackInputs(written: SyntaxNode | null): SyntaxNode[][] {
  if (!written) return [];
  const holders = [
    written,
    typeParameterNamed(written.text, written),
    ...predicatesOn(enclosingFunction(written), written.text),
  ];
  return holders.map((holder) => partsOf(field(descendants(holder, "function_type")[0], "parameters")));
}

function retype(written: MaybeNode, type: Type, trees: SyntaxTrees): Proposal[] {
  const whole = writableType(type);
  if (!written || !whole || /^(\(\)$|Result<|Option<)/.test(whole) || typeParameterNamed(written.text, written))
    return [];
  const holder = written.parent;
  const onlyBorrows =
    isReference(type) &&
    lendsAs(referent(type), parseType(written.text)) &&
    !holder?.type.includes("field_declaration");
  const text = onlyBorrows ? borrowMark(type) + written.text : whole;
  const subject = field(holder, "pattern") ?? field(holder, "name");
  const title = `Declare ${subject ? quoted(subject) : "it"} as \`${text}\``;
  const { cost } = holder?.type === "parameter" ? CHANGES_SIGNATURE : CHANGES_DECLARATION;
  const edits = typesTiedTo(trees, written).map((each) => replace(each, text));
  if (onlyBorrows) return [{ title, cost, price: "free", edits }];
  // What the user declared is more likely to be meant than the type of one value.
  const doubt = `it may be the value that is wrong, and not \`${written.text}\``;
  if (!isNumber(type)) return [{ title, cost, price: "copy", doubt, edits }];
  return [
    {
      title,
      cost,
      price: holder?.type === "let_declaration" ? "behaviour" : "copy",
      confidence: "unlikely",
      doubt,
      edits,
    },
  ];
}
