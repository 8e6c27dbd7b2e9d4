import type { Span } from "../../compiler/problem";
import { parseType, type Type } from "../../syntax/type";
import type { Evidence } from "../evidence";
import { errorCodes, type Reader } from "../reader";
import { mismatchesIn, type Mismatch } from "./expected-and-found";

/** An expression or a pattern has one type where another is needed. */
export interface TypeMismatch {
  kind: "type-mismatch";
  /** One, or one for each wrong argument of a call. */
  mismatches: [Mismatch, ...Mismatch[]];
  /** What makes the compiler expect the type, the most telling first. */
  origins: Origin[];
  /** The variable that an `earlier-argument` gave a type to. */
  inferred?: { name: string; type: Type };
  /** The name of the called function, where the user defines it. */
  calleeAt?: Span;
  /** Why there is no value, when `()` is found and not written. */
  valueless?: "no-else" | "no-tail" | "bare-return";
  /** The `;` that discards the value. */
  semicolonAt?: Span;
  /** The expression would fit without its `?`. */
  endsInQuestionMark: boolean;
}

export interface Origin {
  reason: (typeof REASONS)[number][0];
  at: Span;
}

const REASONS = [
  ["earlier-argument", /^this argument has type `/],
  ["callee", /^arguments to this .+ are incorrect/],
  ["return-type", /^expected `.+` because of (?:this )?return type/],
  ["no-return-type", /because of default return type|try adding a return type|a return type might be missing/],
  ["first-value", /^expected due to this value/],
  ["parameter-type", /^expected due to this parameter type/],
  ["binding", /^expected due to the type of this binding/],
  ["annotation", /^expected due to this(?: type)?$/],
  ["earlier-branch", /^expected because of this$/],
  ["earlier-arm", /^this is found to be of type|^this and all prior arms/],
  ["other-operand", /^expected because this is `/],
  ["matched-value", /^this expression has type `/],
  ["earlier-closure", /^the expected closure/],
  ["earlier-binding", /^first introduced with type/],
  ["opaque-type", /^the (?:expected|found) opaque type/],
] as const;

export const typeMismatch: Reader<TypeMismatch> = {
  codes: errorCodes("069 308 317"),
  read(evidence) {
    const [first, ...others] = evidence.code === "E0069" ? bareReturn(evidence) : mismatchesIn(evidence);
    if (!first) return undefined;
    const origins = REASONS.flatMap(([reason, label]) =>
      evidence.all(label).map(({ place }) => ({ reason, at: place })),
    );
    if (evidence.message.startsWith("arguments to this")) origins.unshift({ reason: "callee", at: evidence.primary });
    const [name, type] = evidence.types(/which causes `(.+)` to have type `(.+)`/);
    return {
      kind: "type-mismatch",
      mismatches: [first, ...others],
      origins,
      inferred: name && type && { name: name.text, type },
      calleeAt: evidence.find(/(?:function|method|struct|variant) defined here$/)?.place,
      valueless: whyValueless(evidence),
      semicolonAt: evidence.find(/remov(e|ing) this semicolon/)?.place,
      endsInQuestionMark: evidence.message.startsWith("`?` operator has incompatible types"),
    };
  },
};

function bareReturn(evidence: Evidence): Mismatch[] {
  const [expected = parseType("_")] = evidence.types(/^expected `(.+)` because of/);
  return [{ at: evidence.primary, expected, found: parseType("()") }];
}

function whyValueless(evidence: Evidence): TypeMismatch["valueless"] {
  if (evidence.code === "E0069") return "bare-return";
  if (evidence.code === "E0317") return "no-else";
  return evidence.said(/^implicitly returns `\(\)`/) && "no-tail";
}
