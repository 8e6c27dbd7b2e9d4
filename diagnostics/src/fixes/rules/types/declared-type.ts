import { bindingOf, declaredType } from "../../../syntax/bindings";
import { callTaking, parametersTaking } from "../../../syntax/calls";
import { replace } from "../../../syntax/edit-builders";
import { FUNCTION_ITEMS, itemsNamed, parametersOf, signaturesTiedTo, typeDefinition } from "../../../syntax/items";
import { fieldTypesOf, membersOf, nameOf, typeParameterNamed } from "../../../syntax/members";
import {
  childOfType,
  closest,
  contains,
  descendants,
  distinctNodes,
  enclosingFunction,
  field,
  isField,
  labelledNodes,
  partsOf,
  same,
  type MaybeNode,
} from "../../../syntax/navigation";
import { isExpression, isInType, quoted } from "../../../syntax/places";
import {
  isMutableReference,
  isNumber,
  isReference,
  lendsAs,
  referent,
  writableType,
} from "../../../syntax/printed-types";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal, RuleContext } from "../../fix";
import { CHANGES_DECLARATION, CHANGES_SIGNATURE } from "./costs";
import { labelledMismatches, type Mismatch } from "./mismatch";

/** The type written on a variable, a constant, a parameter or a field is not that of the value it gets. */
export const writtenType: FixRule = {
  name: "declared-type",
  codes: ["E0308"],
  propose: (context) =>
    labelledMismatches(context).flatMap((mismatch) =>
      isExpression(mismatch.node)
        ? [...ofDestination(mismatch, context), ...ofSource(mismatch, context)]
        : ofPattern(mismatch, context),
    ),
};

/** The written types that make the compiler expect what it does. */
function destinations(node: SyntaxNode, { problem, trees }: RuleContext): SyntaxNode[] {
  const holder = node.parent;
  if (holder && /^(let_declaration|const_item|static_item)$/.test(holder.type))
    return distinctNodes([field(holder, "type")]);
  if (holder?.type.endsWith("field_initializer")) {
    const owner = typeDefinition(trees, nameOf(closest(holder, "struct_expression")), node);
    const name = (field(holder, "field") ?? node).text;
    return distinctNodes(
      membersOf(owner)
        .filter((member) => nameOf(member) === name)
        .map((member) => field(member, "type")),
    );
  }
  return distinctNodes([
    ...parametersTaking(trees, node).map((parameter) => field(parameter, "type")),
    ...tupleFieldsTaking(trees, node),
    ...callbackInputsTaking(node),
    ...labelledNodes(trees, problem, /^expected due to this (parameter )?type/).filter(isInType),
  ]);
}

function tupleFieldsTaking(trees: SyntaxTrees, argument: SyntaxNode): MaybeNode[] {
  const call = callTaking(argument);
  if (!call || !/^\p{Lu}/u.test(call.name.text)) return [];
  const index = call.args.findIndex((other) => same(other, argument));
  return itemsNamed(trees, call.name.text, ["struct_item", "enum_variant"], argument).map(
    (item) => fieldTypesOf(item)[index],
  );
}

/** For `f(x)` where `f` is a parameter: the type in its `Fn(..)` that stands for `x`. */
function callbackInputsTaking(argument: SyntaxNode): MaybeNode[] {
  const call = callTaking(argument);
  const written = declaredType(bindingOf(call?.name));
  if (!call || !written) return [];
  const index = call.args.findIndex((other) => same(other, argument));
  const predicates = partsOf(childOfType(enclosingFunction(written), "where_clause")).filter(
    (each) => field(each, "left")?.text === written.text,
  );
  return [written, typeParameterNamed(written.text, written), ...predicates].map(
    (holder) => partsOf(field(descendants(holder, "function_type")[0], "parameters"))[index],
  );
}

function ofDestination({ node, found }: Mismatch, context: RuleContext): Proposal[] {
  return destinations(node, context).flatMap((written) => retype(written, found, context));
}

/** A parameter or field that is passed on as it is should have the type that is needed there. */
function ofSource({ node, expected }: Mismatch, context: RuleContext): Proposal[] {
  const binding = bindingOf(node);
  const written = binding && isField(binding, "pattern") ? declaredType(binding) : null;
  if (!written || !isReference(expected)) return [];
  return retype(written, expected, context).map((proposal) => ({ ...proposal, confidence: "unlikely" }));
}

/** The pattern `&x` needs a parameter that is a reference. */
function ofPattern({ node, expected, found }: Mismatch, context: RuleContext): Proposal[] {
  const written =
    node.type === "reference_pattern" && node.parent?.type === "parameter" ? field(node.parent, "type") : null;
  return written ? retype(written, found.replace(/_$/, expected), context) : [];
}

function retype(written: SyntaxNode, printed: string, { trees }: RuleContext): Proposal[] {
  const type = writableType(printed);
  if (!type || type === "()" || /^(Result|Option)</.test(type) || typeParameterNamed(written.text, written)) return [];
  const holder = written.parent;
  const onlyBorrows =
    isReference(type) && lendsAs(referent(type), written.text) && !holder?.type.includes("field_declaration");
  const text = onlyBorrows ? `${isMutableReference(type) ? "&mut " : "&"}${written.text}` : type;
  const subject = field(holder, "pattern") ?? field(holder, "name");
  const cost = holder?.type === "parameter" ? CHANGES_SIGNATURE.cost : CHANGES_DECLARATION.cost;
  return [
    {
      title: `Declare ${subject ? quoted(subject) : "it"} as \`${text}\``,
      cost,
      // What the user declared is more likely to be meant than the type of one value.
      price: onlyBorrows ? "free" : isNumber(type) && holder?.type === "let_declaration" ? "behaviour" : "copy",
      ...(isNumber(type) ? { confidence: "unlikely" } : {}),
      edits: typesTiedTo(trees, written).map((each) => replace(each, text)),
    },
  ];
}

/** A parameter's type, with the same parameter's in the trait and in its other implementations. */
export function typesTiedTo(trees: SyntaxTrees, written: SyntaxNode): SyntaxNode[] {
  const callable = written.parent?.type === "parameter" ? written.parent.parent?.parent : null;
  if (!callable || !FUNCTION_ITEMS.includes(callable.type)) return [written];
  const index = parametersOf(callable).findIndex((parameter) => contains(parameter, written));
  return signaturesTiedTo(trees, callable).flatMap((signature) => field(parametersOf(signature)[index], "type") ?? []);
}
