import { replace, suffix } from "../../../syntax/edit-builders";
import { baseTypeName, typeDefinition } from "../../../syntax/items";
import { fieldTypesOf, membersOf, nameOf } from "../../../syntax/members";
import { closest, field, nodeAt, partsOf } from "../../../syntax/navigation";
import { isExpression } from "../../../syntax/places";
import { innerTypes, mayBeSame, outerName } from "../../../syntax/printed-types";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal, RuleContext } from "../../fix";
import { ANY_ERROR } from "../traits/result-return";
import { BOXES, FREE } from "./costs";
import { labelledMismatches, typesIn } from "./mismatch";

/** A `Result` is passed on, with `?` or as it is, and its error is not of the type that is needed. */
export const errorConversion: FixRule = {
  name: "error-conversion",
  codes: ["E0277", "E0271", "E0308"],
  propose: (context) => (context.problem.code === "E0308" ? ofValue(context) : ofQuestionMark(context)),
};

function ofQuestionMark({ problem, trees }: RuleContext): Proposal[] {
  if (!/^`\?` couldn't convert the error|^type mismatch resolving `.*::Err(or)? ==/.test(problem.message)) return [];
  const operand = closest(nodeAt(trees, problem.span), "try_expression")?.firstNamedChild;
  const callable = closest(operand, "function_item", "closure_expression");
  const needed = partsOf(field(field(callable, "return_type"), "type_arguments"))[1];
  if (!operand || !needed) return [];
  const found = problem.labels
    .map(({ text }) => /^the trait `(?:\w+::)*From<(.+)>` is not/.exec(text)?.[1] ?? typesIn(text, problem)?.[1])
    .find(Boolean);
  const widened: Proposal = {
    title: `Return any error, as \`${ANY_ERROR}\``,
    price: "conversion",
    cost: "callers cannot match on the error",
    edits: [replace(needed, ANY_ERROR)],
  };
  return [...mapped(operand, needed.text, found, trees), ...(needed.text === "String" ? [] : [widened])];
}

function ofValue(context: RuleContext): Proposal[] {
  return labelledMismatches(context).flatMap(({ node, expected, found }) => {
    if (!isExpression(node) || outerName(expected) !== "Result" || outerName(found) !== "Result") return [];
    const [needed, given] = [innerTypes(expected)[1], innerTypes(found)[1]];
    if (!needed || !given || mayBeSame(needed, given)) return [];
    if (!needed.startsWith("Box<")) return mapped(node, needed, given, context.trees);
    return [{ title: "Box the error", ...BOXES, edits: suffix(node, ".map_err(Into::into)") }];
  });
}

function mapped(result: SyntaxNode, needed: string, found: string | undefined, trees: SyntaxTrees): Proposal[] {
  if (needed === "String") {
    const edits = suffix(result, ".map_err(|error| error.to_string())");
    return [
      { title: "Turn the error into its message", price: "conversion", cost: "keeps only the error's text", edits },
    ];
  }
  const holds = ({ text }: SyntaxNode): boolean => !found || baseTypeName(text) === baseTypeName(found);
  return membersOf(typeDefinition(trees, needed, result))
    .filter((variant) => fieldTypesOf(variant).length === 1 && fieldTypesOf(variant).every(holds))
    .map((variant) => {
      const path = `${needed}::${nameOf(variant)}`;
      return { title: `Wrap the error in \`${path}\``, ...FREE, edits: suffix(result, `.map_err(${path})`) };
    });
}
