import type { Span } from "../../compiler/problem";
import type { Mismatch } from "../../fixes/rules/types/mismatch";
import { parseType } from "../../syntax/type";
import { isNumber } from "../../syntax/type-queries";
import { quoted, sentence, type Scene } from "../scene";
import type { TypePart, TypeStory } from "../story";
import { typeDifference } from "./type-difference";

/** Why a type is expected: "`greet()` takes `&str`". */
export interface Expectation {
  clause: string;
  place: Span;
}

export interface Wording {
  origin?: Expectation;
  /** What has the other type: "`name` has type `String`". */
  actual: string;
  /** Takes the place of the remark on how the types differ. Null for none. */
  remark?: string | null;
}

const LONGEST_IN_SENTENCE = 60;
const IN_WORDS = new Map([
  ["{integer}", "an integer"],
  ["{float}", "a floating-point number"],
  ["impl Future", "a future"],
]);

/** The story of two types that differ. `word` gets both as a sentence names them. */
export function contrast(
  { code }: Scene,
  { at, expected, found }: Partial<Mismatch> & { at: Span },
  word: (expected: string, found: string) => Wording,
): TypeStory | undefined {
  const parts = expected && found && typeDifference(expected, found);
  if (!parts) return undefined;
  const needed = inSentence(parts, "expected");
  const { origin, actual, remark = remarkOn(parts, code.text(at)) } = word(needed, inSentence(parts, "found"));
  const clauses = [`${origin?.clause ?? `${needed} is needed here`}, but ${actual}`, ...(remark ? [remark] : [])];
  const summary = clauses.map(sentence).join(" ");
  return {
    kind: "types",
    summary,
    parts,
    mismatch: at,
    origin: origin ? { text: sentence(origin.clause), place: origin.place } : null,
  };
}

/** @param type quoted, or described: "an integer" */
export function hasType(type: string): string {
  return `${type.startsWith("`") ? "has type" : "is"} ${type}`;
}

function inSentence(parts: readonly TypePart[], side: "expected" | "found"): string {
  const whole = parts.map((part) => part[side]).join("");
  const text = whole.replace(/for<[^<>]*> ?| \{(?!integer|float)[^@{}]*\}$/g, "");
  if (isClosure(text)) return side === "found" && isClosure(parts[0]?.expected ?? "") ? "another closure" : "a closure";
  return (
    IN_WORDS.get(text) ??
    quoted(text.length > LONGEST_IN_SENTENCE ? `${text.slice(0, LONGEST_IN_SENTENCE - 1)}…` : text)
  );
}

function isClosure(type: string): boolean {
  return /^[{[]closure/.test(type);
}

/** What the difference comes to, where it is a well-known one or is hard to spot. */
function remarkOn(parts: readonly TypePart[], written: string): string | undefined {
  const [{ expected, found } = { expected: "", found: "" }, ...others] = parts.filter(({ differs }) => differs);
  if (parts.length === 1) return remarkOnWhole(expected, found, written);
  const isOutermost = parts[0]?.differs === true;
  if (isOutermost && expected === "" && /^(Option|Result)<$/.test(found))
    return `the value is still inside the \`${found.slice(0, -1)}\``;
  if (isOutermost && found === "" && /^(Option|Result|Box|Rc|Arc)<$/.test(expected))
    return `the \`${expected.slice(0, -1)}\` around the value is missing`;
  if (others.length > 0) return undefined;
  if (isOutermost && /^&(mut )?$/.test(expected + found))
    return expected
      ? "it is the value itself, not a reference to it"
      : "it is a reference to the value, not the value itself";
  if (expected === "mut " && found === "") return "a shared reference does not allow changes";
  const isHardToSpot = expected && found && parts.map((part) => part.found).join("").length > 16;
  return isHardToSpot ? `only one part differs: \`${found}\` in place of \`${expected}\`` : undefined;
}

function remarkOnWhole(expected: string, found: string, written: string): string | undefined {
  if (found === "impl Future") return "it gives its value only when it is awaited";
  if (isClosure(found) && isClosure(expected)) return "every closure has a type of its own";
  if ([expected, found].map(parseType).every(isNumber) && !/^[\d-]/.test(written))
    return "Rust does not convert between number types by itself";
  return [expected, found].sort().join() === "&str,String"
    ? "a `&str` only borrows text, and a `String` owns it"
    : undefined;
}
