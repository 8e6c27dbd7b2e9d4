import { parseType, type Type } from "../../syntax/type";
import { mayBeSame, withoutReferences } from "../../syntax/type-queries";
import type { Evidence } from "../evidence";
import { quotedIn } from "../evidence";
import { errorCodes, type Reader } from "../reader";
import { lackOf, unmetFacts, type Unmet } from "../traits/bounds";

/** A binary operator, or an `assert_eq!`, has no implementation for the types on its two sides. */
export interface WrongOperands extends Unmet {
  kind: "wrong-operands";
  left: Type;
  /** The compiler does not give it for every `+=`. */
  right?: Type;
  /** The left side has the operator, with other types on its right. */
  hasOperator: boolean;
}

const TRAITS = new Map(
  Object.entries({
    PartialEq: "== !=",
    PartialOrd: "< > <= >=",
    "std::ops::Add": "+",
    "std::ops::Sub": "-",
    "std::ops::Mul": "*",
    "std::ops::Div": "/",
    "std::ops::Rem": "%",
    "std::ops::BitAnd": "&",
    "std::ops::BitOr": "|",
    "std::ops::BitXor": "^",
    "std::ops::Shl": "<<",
    "std::ops::Shr": ">>",
  }).flatMap(([trait, operators]) => operators.split(" ").map((operator) => [operator, trait])),
);

export const wrongOperands: Reader<WrongOperands> = {
  codes: errorCodes("277 368 369"),
  read: (evidence) => (evidence.code === "E0277" ? forOtherOperands(evidence) : forNoOperands(evidence)),
};

/** The left side has the operator, but not with this right side. */
function forOtherOperands(evidence: Evidence): WrongOperands | undefined {
  const bound = lackOf(evidence);
  const isOperator = evidence.said(/^no implementation for `|^can't compare `/);
  const isAskedByBound = evidence.said(/^required by a bound in |^in this derive macro expansion/);
  if (!bound || !isOperator || isAskedByBound) return undefined;
  const [left, right] = [bound.type, bound.trait.parts[0] ?? bound.type];
  return { kind: "wrong-operands", ...unmetFacts(evidence, [[bound]]), left, right, hasOperator: true };
}

/** The left side does not have the operator at all. Each side is labelled with its bare type, but not in a log. */
function forNoOperands(evidence: Evidence): WrongOperands | undefined {
  const [operator, type] = /^binary .*`(.+)` cannot be applied to type `(.+)`/.exec(evidence.message)?.slice(1) ?? [];
  const sides = evidence.all(/^(?![a-z]+ (?<!dyn |impl ))[^`]+$/).filter(({ primary }) => !primary);
  const named = quotedIn(evidence.message);
  const worded = /^cannot (add|subtract) /.test(evidence.message) ? named.toReversed() : named;
  const [left, right] = [type ?? sides[0]?.text ?? worded[0], sides[1]?.text ?? (type ? undefined : worded[1])].map(
    (text) => (text ? parseType(text) : undefined),
  );
  const written = operator ?? evidence.textAt(evidence.primary);
  const trait = evidence.code === "E0368" ? `${TRAITS.get(written.slice(0, -1))}Assign` : TRAITS.get(written);
  if (!left || !trait) return undefined;
  const argument = right && right.text !== left.text ? `<${right.text}>` : "";
  const needed = { type: left, trait: parseType(trait + argument) };
  // In `Vec<Point>`, it is `Point` that lacks it.
  const [inner = left] = evidence.types(/^an implementation of `.+` might be missing for `(.+)`/);
  const isInner = !mayBeSame(inner, withoutReferences(left));
  const facts = unmetFacts(evidence, [[isInner ? { type: inner, trait: parseType(trait) } : needed]]);
  return { kind: "wrong-operands", ...facts, chain: isInner ? [needed] : [], left, right, hasOperator: false };
}
