import { replace, suffix } from "../../../syntax/edit-builders";
import { typeDefinition } from "../../../syntax/items";
import { fieldTypesOf, membersOf, nameOf } from "../../../syntax/members";
import { closest, field, partsOf } from "../../../syntax/navigation";
import { isExpression } from "../../../syntax/places";
import { ANY_ERROR, returningFrom } from "../../../syntax/results";
import type { SyntaxTrees } from "../../../syntax/syntax-trees";
import { type SyntaxNode } from "../../../syntax/syntax-trees";
import { parseType, type Type } from "../../../syntax/type";
import { mayBeSame } from "../../../syntax/type-queries";
import { BOXES, FREE } from "../../costs";
import { fixRule, type Proposal } from "../../fix";
import { statedMismatches, type Mismatch } from "../types/mismatch";

/** A `Result` is passed on, with `?` or as it is, and its error is not of the type that is needed. */
export const errorConversion = fixRule({
  name: "error-conversion",
  kinds: ["unmet-bound", "wrong-associated-type", "type-mismatch"],
  propose(mistake) {
    const { diagnosis, node, trees } = mistake;
    if (diagnosis.kind === "type-mismatch") return statedMismatches(mistake).flatMap((each) => ofValue(each, trees));
    if (diagnosis.kind === "wrong-associated-type")
      return /^Err(or)?$/.test(diagnosis.name ?? "") ? ofQuestionMark(node, diagnosis.found, trees) : [];
    const conversion = diagnosis.chain[0] ?? diagnosis;
    return diagnosis.demand.by === "question-mark" ? ofQuestionMark(node, conversion.trait?.parts[0], trees) : [];
  },
});

function ofValue({ node, expected, found }: Mismatch, trees: SyntaxTrees): Proposal[] {
  const [needed, given] = [expected, found].map(({ name, parts }) => (name === "Result" ? parts[1] : undefined));
  if (!isExpression(node) || !needed || !given || mayBeSame(needed, given)) return [];
  if (needed.name !== "Box") return mapped(node, needed.text, given, trees);
  return [{ title: "Box the error", ...BOXES, edits: suffix(node, ".map_err(Into::into)") }];
}

function ofQuestionMark(node: SyntaxNode, found: Type | undefined, trees: SyntaxTrees): Proposal[] {
  const operand = closest(node, "try_expression")?.firstNamedChild;
  const needed = partsOf(field(field(returningFrom(operand), "return_type"), "type_arguments"))[1];
  if (!operand || !needed) return [];
  const [title, cost] = [`Return any error, as \`${ANY_ERROR}\``, "callers cannot match on the error"];
  const widened: Proposal = { title, price: "conversion", cost, edits: [replace(needed, ANY_ERROR)] };
  return [...mapped(operand, needed.text, found, trees), ...(needed.text === "String" ? [] : [widened])];
}

function mapped(result: SyntaxNode, needed: string, found: Type | undefined, trees: SyntaxTrees): Proposal[] {
  if (needed === "String") {
    const edits = suffix(result, ".map_err(|error| error.to_string())");
    return [
      { title: "Turn the error into its message", price: "conversion", cost: "keeps only the error's text", edits },
    ];
  }
  const holds = ({ text }: SyntaxNode): boolean => !found || mayBeSame(parseType(text), found);
  const paths = membersOf(typeDefinition(trees, needed, result))
    .filter((variant) => fieldTypesOf(variant).length === 1 && fieldTypesOf(variant).every(holds))
    .map((variant) => `${needed}::${nameOf(variant)}`);
  const doubt = paths.length > 1 ? "another variant holds this error too" : undefined;
  return paths.map((path) => ({
    title: `Wrap the error in \`${path}\``,
    ...FREE,
    doubt,
    edits: suffix(result, `.map_err(${path})`),
  }));
}
