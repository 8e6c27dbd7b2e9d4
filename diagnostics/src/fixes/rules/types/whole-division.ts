import type { Edit } from "../../../compiler/problem";
import { wrap } from "../../../syntax/edit-builders";
import { field, partsOf, same } from "../../../syntax/navigation";
import { initializerOf } from "../../../syntax/places";
import { typeReceiving } from "../../../syntax/results";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { parseType } from "../../../syntax/type";
import { isFloat, isInteger, writableType } from "../../../syntax/type-queries";
import { fixRule } from "../../fix";

/** Whole numbers are divided for a fraction. Converting the quotient would compile too, once it is lost. */
export const wholeDivision = fixRule({
  name: "whole-division",
  kinds: ["type-mismatch", "wrong-operands"],
  propose({ diagnosis, node }) {
    const quotient = [node, node.parent, initializerOf(node)].find((each) => field(each, "operator")?.text === "/");
    if (!quotient) return [];
    const mismatch = diagnosis.kind === "type-mismatch" ? diagnosis.mismatches[0] : undefined;
    const written = typeReceiving(quotient);
    const type = writableType(written ? parseType(written.text) : mismatch?.expected) ?? "";
    const ofOperand = [mismatch?.found, same(node.parent, quotient) ? mismatch?.expected : undefined];
    const divided = diagnosis.kind === "wrong-operands" ? [diagnosis.left, diagnosis.right] : ofOperand;
    if (!isFloat(parseType(type)) || divided.some((each) => each && !isInteger(each))) return [];
    const edits = partsOf(quotient).flatMap((operand) => asFloat(operand, type));
    return [
      { title: `Divide as \`${type}\``, price: "conversion", cost: "keeps the fraction", confidence: "likely", edits },
    ];
  },
});

function asFloat(operand: SyntaxNode, type: string): Edit[] {
  if (/^\d[\d_]*$/.test(operand.text)) return wrap(operand, "", ".0");
  return operand.type === "binary_expression" ? wrap(operand, "(", `) as ${type}`) : wrap(operand, "", ` as ${type}`);
}
