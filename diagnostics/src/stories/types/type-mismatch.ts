import type { Span } from "../../compiler/problem";
import { inSourceOrder } from "../../diagnosis/evidence";
import { quoted, sentence, type Scene } from "../scene";
import type { TypePart, TypeStory } from "../story";
import { expectationOf, hasType, isAboutTraitItem } from "./expectation";
import { typeDifference } from "./type-difference";
import { filledFrom, parseType, printType, withCommonParts, type TypeTree } from "./type-tree";

const IN_LABEL = /^expected (.+?), found (.+)$/;
const IN_NOTE = /^\s*expected [a-z ]*`(.+)`(?: \(.*\))?\n\s*found [a-z ]*`(.+)`/;
const ARRAY_SIZES =
  /^expected an array with a (?:fixed )?size of (\d+)(?: elements?)?, found one with (?:a size of )?(\d+)/;
/** Types that the compiler describes instead of printing. */
const DESCRIBED: Readonly<Record<string, string>> = {
  integer: "{integer}",
  "floating-point number": "{float}",
  future: "impl Future",
};
const LONGEST_IN_SENTENCE = 60;
const LONGEST_ANNOTATION = 1000;

/** E0308 and its kin. */
export function typeMismatch(scene: Scene): TypeStory | undefined {
  const { evidence, code } = scene;
  const labels = evidence.all(IN_LABEL);
  const label = labels.find(({ primary }) => primary) ?? inSourceOrder(labels)[0] ?? evidence.said(IN_LABEL);
  const types = typesOf(scene, label?.groups ?? [], labels.length > 1);
  // One name bound twice in a pattern has two types, neither of which the matched value asks for.
  if (!types || evidence.said(/^first introduced with type/)) return undefined;
  const parts = typeDifference(...types);
  if (!parts) return undefined;
  const mismatch = label?.place ?? evidence.primary;
  const [expected, found] = (["expected", "found"] as const).map((side) => inSentence(parts, side)) as [string, string];
  const origin = expectationOf(scene, mismatch, expected);
  const actual = origin?.instead?.replace("…", found) ?? foundClause(scene, mismatch, found);
  const contrast = `${origin?.clause ?? `${expected} is needed here`}, but ${actual}`;
  const others = labels.length - 1;
  const more =
    others > 1 ? `${others} more arguments have the wrong type too` : "another argument has the wrong type too";
  const remark =
    others > 0 && evidence.message.startsWith("arguments")
      ? more
      : origin?.instead
        ? undefined
        : remarkOn(parts, code.text(mismatch));
  return {
    kind: "types",
    summary: remark ? `${sentence(contrast)} ${sentence(remark)}` : sentence(contrast),
    parts,
    mismatch,
    origin: origin ? { text: sentence(origin.clause), place: origin.place } : null,
  };
}

/**
 * The label prints both types and cuts long ones short; the note prints where they differ and leaves
 * out what they share. Together they give the most. An old compiler's label may name only an inner part.
 */
function typesOf(
  { evidence, code }: Scene,
  described: readonly (string | undefined)[],
  isOneOfSeveral: boolean,
): [TypeTree, TypeTree] | undefined {
  const [expected, found] = described.map((text = "") => {
    const type = /^[a-z ]*`(.+)`$/.exec(text)?.[1] ?? (Object.hasOwn(DESCRIBED, text) ? DESCRIBED[text] : undefined);
    return type === undefined ? undefined : parseType(type);
  });
  const [first, second] = (isOneOfSeveral ? undefined : evidence.said(IN_NOTE))?.groups ?? [];
  const annotation = evidence.secondary(/^expected due to this$/)?.place;
  const written = annotation && parseType(code.text(annotation).slice(0, LONGEST_ANNOTATION).replace(/\s+/g, " "));
  if (first && second) {
    const whole = filledFrom(filledFrom(parseType(first), expected), written);
    return [whole, filledFrom(withCommonParts(parseType(second), parseType(first), whole), found)];
  }
  // Old compilers swap the two for an associated type.
  const isSwapped = found && evidence.code === "E0271" && evidence.message.endsWith(` == ${printType(found)}\``);
  if (expected && found) return isSwapped ? [found, expected] : [expected, found];
  const [wanted, given] = evidence.said(ARRAY_SIZES)?.groups ?? [];
  return wanted ? [filledFrom(parseType(`[_; ${wanted}]`), written), parseType(`[_; ${given}]`)] : undefined;
}

function inSentence(parts: readonly TypePart[], side: "expected" | "found"): string {
  const text = parts
    .map((part) => part[side])
    .join("")
    .replace(/for<[^<>]*> ?| \{(?!integer|float)[^@{}]*\}$/g, "");
  if (text === "{integer}") return "an integer";
  if (text === "{float}") return "a floating-point number";
  if (text === "impl Future") return "a future";
  if (/^[{[]closure/.test(text)) return side === "found" ? "another closure" : "a closure";
  return quoted(text.length > LONGEST_IN_SENTENCE ? `${text.slice(0, LONGEST_IN_SENTENCE - 1)}…` : text);
}

function foundClause({ evidence, code }: Scene, mismatch: Span, found: string): string {
  if (evidence.code === "E0317") return "an `if` with no `else` gives `()`";
  if (isAboutTraitItem(evidence)) return `this implementation has ${found}`;
  if (evidence.code === "E0631") return `this one has the form ${found}`;
  if (evidence.code === "E0271") return `the associated type here is ${found}`;
  const written = code.snippet(mismatch);
  const snippet = quoted(written) === found ? undefined : written;
  if (evidence.secondary(/^this expression has type `/))
    return `${quoted(snippet, "this one")} is a pattern for ${found}`;
  return `${quoted(snippet, "this expression")} ${hasType(found)}`;
}

/** What the difference comes to, where it is a well-known one or is hard to spot. */
function remarkOn(parts: readonly TypePart[], written: string): string | undefined {
  const differences = parts.filter(({ differs }) => differs);
  const [{ expected, found } = { expected: "", found: "" }] = differences;
  const isOutermost = parts[0]?.differs === true;
  const isWhole = parts.length === 1;
  const isNumber = (type: string): boolean => /^(?:[iuf]\d+|[iu]size|\{integer\}|\{float\})$/.test(type);
  if (isWhole && found === "impl Future") return "it gives its value only when it is awaited";
  if (isWhole && /^[{[]closure/.test(found) && /^[{[]closure/.test(expected))
    return "every closure has a type of its own";
  if (isWhole && isNumber(expected) && isNumber(found) && !/^[\d-]/.test(written))
    return "Rust does not convert between number types by itself";
  if (isWhole && [expected, found].sort().join() === "&str,String")
    return "a `&str` only borrows text, and a `String` owns it";
  if (isOutermost && expected === "" && /^(Option|Result)<$/.test(found))
    return `the value is still inside the \`${found.slice(0, -1)}\``;
  if (isOutermost && found === "" && /^(Option|Result|Box|Rc|Arc)<$/.test(expected))
    return `the \`${expected.slice(0, -1)}\` around the value is missing`;
  if (differences.length > 1 || isWhole) return undefined;
  if (isOutermost && /^&(mut )?$/.test(expected + found))
    return expected
      ? "it is the value itself, not a reference to it"
      : "it is a reference to the value, not the value itself";
  if (expected === "mut " && found === "") return "a shared reference does not allow changes";
  return expected && found && parts.map((part) => part.found).join("").length > 16
    ? `only one part differs: \`${found}\` in place of \`${expected}\``
    : undefined;
}
