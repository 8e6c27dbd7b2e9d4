import { bindingOf, usesOf } from "../../../syntax/bindings";
import { asCall, calleesOf, callTaking } from "../../../syntax/calls";
import { itemsNamed, typeDefinition } from "../../../syntax/items";
import { closest, field, partsOf, returnedExpressions, same } from "../../../syntax/navigation";
import { initialValue, matchedValue } from "../../../syntax/patterns";
import { dereferenced, evidentType, quoted } from "../../../syntax/places";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { withoutReferences } from "../../../syntax/type-queries";
import { writesTo } from "../copies/accesses";
import { fitsIn, hasFractions, holds, isNumberType } from "../numbers";
import type { Doubt, Revision } from "../revision";
import { statedType } from "../stated-types";

/** Nothing in memory has more elements than an `i32` counts, as far as a program that mixes the two cares. */
const LONGEST_COLLECTION = 2 ** 31 - 1;

/** A number is converted, and may not survive it; or it is widened only after the arithmetic that needed the room. */
export const lossyConversion: Doubt = (revision) => {
  for (const written of revision.addedNodes(/^(as|into|[iuf](\d+|size)|char)$/)) {
    const cast = [written, written.parent].find((node) => node?.type === "type_cast_expression");
    const call = asCall(closest(written, "call_expression"));
    const isFrom = same(call?.path, written) && call?.name.text === "from";
    const value = bare(
      field(cast, "value") ?? (isFrom ? call.args[0] : null) ?? (same(call?.name, written) ? call?.receiver : null),
    );
    if (!value) continue;
    const to = field(cast, "type")?.text ?? (isFrom ? written.text : expectedType(revision));
    const from = typeOf(revision, value);
    const doubt =
      lateWidening(revision.after, value, from, to) ??
      characterCode(value, from, to) ??
      (cast ? narrowing(revision.after, cast, value, from, to) : undefined);
    if (doubt) return doubt;
  }
  return undefined;
};

function expectedType({ cause }: Revision): string {
  return cause?.diagnosis.kind === "type-mismatch" ? cause.diagnosis.mismatches[0].expected.name : "";
}

function bare(node: SyntaxNode | null | undefined): SyntaxNode | null {
  const inner = node?.type === "parenthesized_expression" ? partsOf(node)[0] : dereferenced(node);
  return inner ? bare(inner) : (node ?? null);
}

function typeOf(revision: Revision, value: SyntaxNode): string {
  const stated = statedType(revision, value);
  const written = value.type === "type_cast_expression" ? field(value, "type")?.text : evidentType(value);
  return stated
    ? withoutReferences(stated).name.replace("{integer}", "i32")
    : (written?.replace(/^&(mut )?/, "") ?? "");
}

/** `'7'` is 55 as a number, and 7 is a bell as a character. */
function characterCode(value: SyntaxNode, from: string, to: string): string | undefined {
  const origin = matchedValue(bindingOf(value)) ?? value;
  const isCode = (from === "char") !== (to === "char") && !/b'|bytes|^'/.test(origin.text + value.parent?.parent?.text);
  return isCode ? `it is the character's code that is converted, not the digit that it shows` : undefined;
}

function lateWidening(trees: SyntaxTrees, value: SyntaxNode, from: string, to: string): string | undefined {
  const origin = bare(initialValue(bindingOf(value))) ?? value;
  const call = asCall(origin);
  const made = (call && calleesOf(trees, call).flatMap(returnedExpressions).at(-1)) ?? origin;
  const operator = field(made, "operator")?.text;
  if (operator === "/" && hasFractions(to) && !hasFractions(from))
    return `${quoted(made, "the division")} has already lost its fraction`;
  const overflows =
    /^(\*|<<)$/.test(operator ?? "") ||
    (operator === "+" && /8$|16$/.test(from)) ||
    (operator === "-" && from[0] === "u" && to[0] !== "u");
  const isWidened = !hasFractions(from) && isNumberType(from) && !fitsIn(to, from);
  return made === value && overflows && isWidened
    ? `${quoted(made, "the result")} can overflow before it is converted`
    : undefined;
}

function narrowing(
  trees: SyntaxTrees,
  cast: SyntaxNode,
  value: SyntaxNode,
  from: string,
  to: string,
): string | undefined {
  if ((!isNumberType(to) && to !== "char") || fitsIn(from, to) || (from === "u8" && to === "char")) return undefined;
  if (typeDefinition(trees, from || (field(value, "path")?.text ?? ""), value)?.type === "enum_item") return undefined;
  // An index that wraps is out of bounds, which panics as a wrong one should.
  if (cast.parent?.type === "index_expression" && to === "usize" && !hasFractions(from) && !callTaking(cast))
    return undefined;
  // A quotient is rounded in any case.
  if (to === "f64" && field(cast.parent, "operator")?.text === "/") return undefined;
  const bound = greatestValue(trees, value, from);
  if (bound !== undefined && holds(to, bound) && !(to === "f32" && !Number.isInteger(bound))) return undefined;
  return `${quoted(value)} changes silently where it does not fit in \`${to}\``;
}

/** The value furthest from zero that the expression can have, where its text shows that. */
function greatestValue(trees: SyntaxTrees, node: SyntaxNode | null, type: string): number | undefined {
  const value = bare(node);
  if (!value) return undefined;
  if (/^(integer|float)_literal$/.test(value.type))
    return Number(value.text.replace(/_|[iu](\d+|size)$|(?<!0x\w*)f\d+$/g, ""));
  const call = asCall(value);
  if (call) return /^(len|count)$/.test(call.name.text) && call.args.length === 0 ? LONGEST_COLLECTION : undefined;
  const operator = field(value, "operator")?.text;
  if (operator === "&" || (operator === "%" && type[0] === "u")) {
    const limit = greatestValue(trees, field(value, "right"), type);
    return limit && operator === "%" ? limit - 1 : limit;
  }
  const binding = bindingOf(value);
  if (!binding)
    return value.type === "identifier"
      ? greatestValue(trees, field(itemsNamed(trees, value.text, ["const_item"], value)[0], "value"), type)
      : undefined;
  const range = binding.parent?.type === "for_expression" ? field(binding.parent, "value") : null;
  if (range?.type === "range_expression" && /^\d/.test(range.text))
    return greatestValue(trees, range.lastNamedChild, type);
  const isConstant = usesOf(binding).every((use) => writesTo(trees, use).length === 0);
  return isConstant ? greatestValue(trees, initialValue(binding), type) : undefined;
}
