import { usesOf } from "../../../syntax/bindings";
import { hasSuffix, replace, textWith } from "../../../syntax/edit-builders";
import { mayLeave } from "../../../syntax/effects";
import { ownerOf, parametersOf, receiverOf } from "../../../syntax/items";
import { field, partsOf, same, type MaybeNode } from "../../../syntax/navigation";
import { isRepeatable } from "../../../syntax/writes";
import { conflictRule } from "./conflicts";
import { inlined } from "./lookups";
import { isFieldAccess, wholeLoans } from "./whole-loans";

const LONGEST_BODY = 80;

/** A method borrows all of its receiver in order to reach one field. */
export const inlineAccessor = conflictRule("inline-accessor", (conflict, { trees }) => {
  const inlinings = wholeLoans(trees, conflict).flatMap(({ call, callee, parameter }) => {
    const [body, another] = partsOf(field(callee, "body"));
    const value = body?.type === "expression_statement" ? body.firstNamedChild : body;
    if (!value || another || !call.receiver || !same(parameter, receiverOf(callee)) || field(ownerOf(callee), "trait"))
      return [];
    const isPlain =
      /^(reference|field|call|index|binary|unary)_expression$/.test(value.type) && !/\bSelf\b|\n|"/.test(value.text);
    const uses = usesOf(parameter.lastChild);
    if (!isPlain || value.text.length > LONGEST_BODY || mayLeave(value) || !uses.every(isFieldAccess)) return [];
    const given = parametersOf(callee).map((each, at) => ({
      uses: usesOf(field(each, "pattern")),
      argument: call.args[at],
    }));
    if (
      !isRepeatable(trees, call.receiver) ||
      given.some((each) => !each.argument || !isRepeatable(trees, each.argument))
    )
      return [];
    const text = textWith(value, [
      ...uses.map((use) => replace(use, call.receiver?.text ?? "")),
      ...given.flatMap((each) => each.uses.map((use) => inlined(use, operandText(each.argument)))),
    ]);
    const needsBrackets =
      value.type === "binary_expression" &&
      (hasSuffix(call.node) || /^(unary|binary)_/.test(call.node.parent?.type ?? ""));
    return [{ name: call.name.text, edit: inlined(call.node, needsBrackets ? `(${text})` : text) }];
  });
  const choices = inlinings.length > 1 ? [...inlinings.map((each) => [each]), inlinings] : [inlinings];
  return choices.map((some) => ({
    title: `Reach the field without ${[...new Set(some.map(({ name }) => `\`${name}()\``))].join(" and ")}`,
    cost: "repeats what the method does",
    price: "conversion",
    restates: true,
    edits: some.map(({ edit }) => edit),
  }));
});

function operandText(argument: MaybeNode): string {
  return /^(binary|type_cast|range)_expression$/.test(argument?.type ?? "")
    ? `(${argument?.text})`
    : (argument?.text ?? "");
}
