import type { Span } from "../../compiler/problem";
import { inSourceOrder } from "../../compiler/spans";
import { filledFrom, outlineOf, parseType, typeOf, type Type } from "../../syntax/type";
import type { Evidence } from "../evidence";
import { type Remark } from "../evidence";

/** Code that has one type where another is needed. */
export interface Mismatch {
  at: Span;
  expected: Type;
  found: Type;
}

const IN_LABEL = /^expected (.+?), found (.+)$|^types differ in mutability$/;
const IN_NOTE = /^\s*expected [a-z ]*`(.+)`(?: \(.*\))?\n\s*found [a-z ]*`(.+)`/;
const ARRAY_SIZES =
  /^expected an array with a (?:fixed )?size of (\d+)(?: elements?)?, found one with (?:a size of )?(\d+)/;
const LONGEST_ANNOTATION = 1000;

/** Types that the compiler describes instead of printing. */
const DESCRIBED = new Map([
  ["integer", "{integer}"],
  ["floating-point number", "{float}"],
  ["future", "impl Future"],
  ["closure", "{closure}"],
]);

/** Each "expected, found" of an error: the one at its own place first, then the others in the order of the code. */
export function mismatchesIn(evidence: Evidence): Mismatch[] {
  const placed = inSourceOrder(evidence.all(IN_LABEL)).sort((a, b) => Number(b.primary) - Number(a.primary));
  const labels = placed.length > 0 ? placed : [evidence.said(IN_LABEL)];
  return labels.flatMap((label) => {
    // With several wrong arguments, a note is about only one of them.
    const [expected, found] = labels.length > 1 ? typesInLabel(label) : withNotes(typesInLabel(label), evidence);
    return expected && found ? [{ at: label?.place ?? evidence.primary, expected, found }] : [];
  });
}

function typesInLabel(label: Remark | undefined): (Type | undefined)[] {
  return (label?.groups ?? []).map((side = "") => {
    const text = /^[a-z ]*`(.+)`$/.exec(side)?.[1] ?? DESCRIBED.get(side);
    return text === undefined ? undefined : parseType(text);
  });
}

/**
 * The label prints both types, without paths and cut short; the note prints where they differ and leaves
 * out what they share. Together they give the most. An old compiler's label may name only an inner part.
 */
function withNotes([expected, found]: (Type | undefined)[], evidence: Evidence): (Type | undefined)[] {
  const annotation = evidence.secondary(/^expected due to this$/)?.place;
  const written =
    annotation && parseType(evidence.textAt(annotation).slice(0, LONGEST_ANNOTATION).replace(/\s+/g, " "));
  const [first, second] = evidence.types(IN_NOTE);
  if (first && second) {
    const whole = filledFrom(filledFrom(first, expected), written);
    return [whole, filledFrom(withCommonParts(second, first, whole), found)];
  }
  const [wanted, given] = evidence.said(ARRAY_SIZES)?.groups ?? [];
  if (wanted) return [filledFrom(parseType(`[_; ${wanted}]`), written), parseType(`[_; ${given}]`)];
  const [foundNamesake, expectedNamesake] = evidence.types(/^`(.+)` and `(.+)` have similar names/);
  if (!foundNamesake || !expectedNamesake || !expected || !found) return [expected, found];
  // Here there is no note with the whole types, and the label may name only the two namesakes.
  const [declared = written] = evidence.types(/^expected `(.+)` because of (?:this )?return type/);
  const isPart =
    expected.name === expectedNamesake.name &&
    declared?.name !== expected.name &&
    declared?.text.includes(expected.text);
  const whole = (part: Type): Type =>
    isPart && declared ? parseType(declared.text.replace(expected.text, () => part.text)) : part;
  return [withPathOf(expectedNamesake, whole(expected)), withPathOf(foundNamesake, whole(found))];
}

/** `type` with what `whole` has wherever both `type` and `sketch`, a sketch of `whole`, have `_` for a common part. */
function withCommonParts(type: Type, sketch: Type | undefined, whole: Type | undefined): Type {
  if (!sketch || !whole) return type;
  if (type.text === "_" && sketch.text === "_") return whole;
  if (outlineOf(type) !== outlineOf(sketch)) return type;
  const parts = type.parts.map((part, at) => withCommonParts(part, sketch.parts[at], whole.parts[at]));
  return typeOf(type.pieces, parts);
}

function withPathOf(namesake: Type, type: Type): Type {
  return parseType(
    type.text.replace(/[\p{ID_Continue}:]+/gu, (path) => (path === namesake.name ? namesake.path : path)),
  );
}
