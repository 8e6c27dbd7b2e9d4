import { hasSuffix, replace, wrap } from "../../../syntax/edit-builders";
import { typeDefinition } from "../../../syntax/items";
import { field } from "../../../syntax/navigation";
import { quoted } from "../../../syntax/places";
import {
  isFloat,
  isInteger,
  isNumber,
  isScalar,
  mayBeSame,
  referenceDepth,
  withoutReferences,
  writableType,
} from "../../../syntax/printed-types";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { Proposal } from "../../fix";
import { FREE } from "./costs";
import type { Mismatch } from "./mismatch";
import { mismatchRule } from "./mismatch-rule";

/** One kind of number where another is needed. */
export const numbers = mismatchRule("numbers", (mismatch, { trees }) => {
  const { node, expected, found } = mismatch;
  const [from, to] = [withoutReferences(found), writableType(withoutReferences(expected)) ?? ""];
  if (expected === "bool" && isInteger(found) && !node.type.endsWith("_literal") && !mismatch.isRemote) {
    const edits = node.type === "binary_expression" ? wrap(node, "(", ") != 0") : wrap(node, "", " != 0");
    return [{ title: `Compare ${quoted(node)} with zero`, price: "conversion", cost: "true unless it is zero", edits }];
  }
  if (expected === "char" && from === "u8") return [converted(mismatch, "char")];
  if (!isNumber(to) || mayBeSame(from, withoutReferences(expected))) return [];
  const literal = respelledNumber(node, to);
  if (literal) {
    const cost = mismatch.isRemote ? ({ price: "conversion", cost: `the variable becomes \`${to}\`` } as const) : FREE;
    return [{ title: `Write ${quoted(node)} as \`${literal}\``, ...cost, edits: [replace(node, literal)] }];
  }
  // The quotient has already lost its fraction; the rule for divisions converts the operands.
  if (isFloat(to) && isInteger(from) && field(node, "operator")?.text === "/") return [];
  const written = node.type === "type_cast_expression" ? field(node, "type") : null;
  if (written) return [{ title: `Cast to \`${to}\``, ...castCost(from, to), edits: [replace(written, to)] }];
  const isCastable = isScalar(from) || typeDefinition(trees, from, node)?.type === "enum_item";
  const isFraction = node.type === "float_literal" && isInteger(to);
  return isCastable && !isFraction && (isNumber(from) || isInteger(to)) ? [converted(mismatch, to)] : [];
});

function respelledNumber(node: SyntaxNode, type: string): string | null {
  const match = /^(-?\d[\d_]*?)(\.\d*)?(_?[iuf](?:\d+|size))?$/.exec(node.text);
  if (!match) return null;
  const [, whole = "", fraction = "", suffixed] = match;
  if (isFloat(type)) return suffixed ? `${whole}${fraction}${type}` : fraction ? null : `${whole}.0`;
  return /[1-9]/.test(fraction) ? null : suffixed ? `${whole}${type}` : fraction ? whole : null;
}

function converted({ node, found }: Mismatch, to: string): Proposal {
  const from = withoutReferences(found);
  const stars = "*".repeat(referenceDepth(found));
  if (isLossless(from, to)) {
    const edits = wrap(node, `${to}::from(${stars}`, ")");
    return {
      title: `Convert ${quoted(node)} to \`${to}\``,
      price: "conversion",
      cost: "loses nothing",
      confidence: "likely",
      edits,
    };
  }
  const [open, close] = node.type === "binary_expression" ? ["(", ")"] : ["", ""];
  // After a cast, `<` would open a list of type arguments.
  const isEnclosed =
    hasSuffix(node) || node.nextSibling?.type.startsWith("<") || node.parent?.type === "unary_expression";
  const edits = wrap(node, `${isEnclosed ? "(" : ""}${stars}${open}`, `${close} as ${to}${isEnclosed ? ")" : ""}`);
  return { title: `Cast ${quoted(node)} to \`${to}\``, ...castCost(from, to), edits };
}

function castCost(from: string, to: string): Pick<Proposal, "price" | "cost" | "confidence"> {
  if (isFloat(from) && isInteger(to)) return { price: "behaviour", cost: "drops the fraction" };
  const cost = "a value that does not fit changes silently";
  return isLossless(to, from) && isInteger(from) === isInteger(to)
    ? { price: "conversion", cost, confidence: "unlikely" }
    : { price: "conversion", cost };
}

/** Whether the standard library has `From` for the pair. */
function isLossless(from: string, to: string): boolean {
  if (from === "bool" || to === "char") return true;
  const bits = (type: string): number => Number(type.slice(1));
  if (/size$/.test(to)) return from === "u8" || from === `${to[0]}16`;
  return bits(from) < bits(to) && (isFloat(to) || from[0] === to[0] || from[0] === "u");
}
