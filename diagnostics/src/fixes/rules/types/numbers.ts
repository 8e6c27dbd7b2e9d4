import { usesOf } from "../../../syntax/bindings";
import { hasSuffix, replace, wrap } from "../../../syntax/edit-builders";
import { typeDefinition } from "../../../syntax/items";
import { descendants, enclosingStatement, field } from "../../../syntax/navigation";
import { quoted } from "../../../syntax/places";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { parseType, type Type } from "../../../syntax/type";
import {
  isFloat,
  isInteger,
  isNumber,
  isScalar,
  mayBeSame,
  referenceDepth,
  withoutReferences,
  writableType,
} from "../../../syntax/type-queries";
import { FREE, type Cost } from "../../costs";
import type { Proposal } from "../../fix";
import { conversionRule } from "./mismatch-rule";

/** One kind of number where another is needed. */
export const numbers = conversionRule("numbers", ({ node, expected, found, isRemote }, { trees }) => {
  const [from, to] = [withoutReferences(found), parseType(writableType(withoutReferences(expected)) ?? "")];
  if (expected.name === "char" && from.name === "u8") return [converted(node, found, expected)];
  if (!isNumber(to) || mayBeSame(from, withoutReferences(expected))) return [];
  const literal = respelled(node, to);
  if (literal) {
    const cost: Cost = isRemote ? { price: "conversion", cost: `the variable becomes \`${to.name}\`` } : FREE;
    const doubt =
      isInteger(to) && isFloat(from) && isInDivision(node) ? "the division then drops its fraction" : undefined;
    return [{ title: `Write ${quoted(node)} as \`${literal}\``, ...cost, doubt, edits: [replace(node, literal)] }];
  }
  // The quotient has already lost its fraction; the rule for divisions converts the operands.
  if (isFloat(to) && isInteger(from) && field(node, "operator")?.text === "/") return [];
  const written = node.type === "type_cast_expression" ? field(node, "type") : null;
  if (written) return [{ title: `Cast to \`${to.name}\``, ...castCost(from, to), edits: [replace(written, to.name)] }];
  const isCastable = isScalar(from) || typeDefinition(trees, from.text, node)?.type === "enum_item";
  const isFraction = node.type === "float_literal" && isInteger(to);
  return isCastable && !isFraction && (isNumber(from) || isInteger(to)) ? [converted(node, found, to)] : [];
});

function respelled(node: SyntaxNode, type: Type): string | null {
  const [, whole, fraction = "", suffixed] = /^(-?\d[\d_]*?)(\.\d*)?(_?[iuf](?:\d+|size))?$/.exec(node.text) ?? [];
  if (!whole || (isInteger(type) && /[1-9]/.test(fraction))) return null;
  if (suffixed) return `${whole}${isFloat(type) ? fraction : ""}${type.name}`;
  if (isFloat(type)) return fraction ? null : `${whole}.0`;
  return fraction ? whole : null;
}

function isInDivision(literal: SyntaxNode): boolean {
  const statement = enclosingStatement(literal);
  const users = [statement, ...usesOf(field(statement, "pattern")).map(enclosingStatement)];
  return users.some((user) => descendants(user, "/", "/=").length > 0);
}

function converted(node: SyntaxNode, found: Type, to: Type): Proposal {
  const [from, stars] = [withoutReferences(found), "*".repeat(referenceDepth(found))];
  const doubt = [from.name, to.name].includes("char") ? "the number is the character's code, not a digit" : undefined;
  if (isLossless(from, to)) {
    const [title, edits] = [`Convert ${quoted(node)} to \`${to.name}\``, wrap(node, `${to.name}::from(${stars}`, ")")];
    return { title, price: "conversion", cost: "keeps the value", confidence: "likely", doubt, edits };
  }
  const [open, close] = node.type === "binary_expression" ? ["(", ")"] : ["", ""];
  // After a cast, `<` would open a list of type arguments.
  const isEnclosed =
    hasSuffix(node) || node.nextSibling?.type.startsWith("<") || node.parent?.type === "unary_expression";
  const edits = wrap(node, `${isEnclosed ? "(" : ""}${stars}${open}`, `${close} as ${to.name}${isEnclosed ? ")" : ""}`);
  return { title: `Cast ${quoted(node)} to \`${to.name}\``, ...castCost(from, to), doubt, edits };
}

export function castCost(from: Type, to: Type): Cost & Pick<Proposal, "confidence"> {
  if (isFloat(from) && isInteger(to)) return { price: "behaviour", cost: "drops the fraction" };
  const cost = isFloat(to) ? "rounds a value that has too many digits" : "a value that does not fit changes silently";
  const narrows = isLossless(to, from) && isInteger(from) === isInteger(to);
  return { price: "conversion", cost, ...(narrows && { confidence: "unlikely" }) };
}

/** Whether the standard library has `From` for the pair. */
function isLossless({ name: from }: Type, { name: to }: Type): boolean {
  if (from === "bool" || to === "char") return true;
  if (to.endsWith("size")) return from === "u8" || from === `${to[0]}16`;
  return Number(from.slice(1)) < Number(to.slice(1)) && (to[0] === "f" || from[0] === to[0] || from[0] === "u");
}
