import { conversionOf } from "../../../diagnosis/traits/unmet-bound";
import { callTaking } from "../../../syntax/calls";
import { closest } from "../../../syntax/navigation";
import { isExpression } from "../../../syntax/places";
import { isReturned, returningFrom } from "../../../syntax/results";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { Type } from "../../../syntax/type";
import { mayBeSame } from "../../../syntax/type-queries";
import type { Mistake } from "../../fix";
import { statedMismatches } from "../types/mismatch";
import { errorTypeOf } from "./error-types";

/** An error that is passed on, and is not of the type that is needed. */
export interface Failure {
  /** `tried` is a `Result` before a `?`, `result` one that goes on as it is, and `error` the error itself. */
  form: "tried" | "result" | "error";
  node: SyntaxNode;
  from: Type;
  to: Type;
}

export const FAILURE_KINDS = ["unmet-bound", "wrong-associated-type", "type-mismatch"] as const;

export function failuresOf(mistake: Mistake): Failure[] {
  const { diagnosis, node, trees } = mistake;
  // The compiler may call any crate's error just `Error`; the signature has the path.
  const declared = errorTypeOf(trees, returningFrom(node));
  const fuller = (type: Type): Type => (type.path === type.name && declared?.name === type.name ? declared : type);
  const operand = closest(node, "try_expression")?.firstNamedChild;
  if (diagnosis.kind === "unmet-bound") {
    const conversion = conversionOf(diagnosis);
    if (!conversion) return [];
    const isTried = diagnosis.demand.by === "question-mark" && operand;
    return isTried ? [{ form: "tried", node: operand, ...conversion }] : [];
  }
  if (diagnosis.kind === "wrong-associated-type") {
    if (!/^Err(or)?$/.test(diagnosis.name ?? "")) return [];
    const ends = { from: diagnosis.found, to: fuller(diagnosis.expected) };
    const call = closest(node, "call_expression");
    if (operand) return [{ form: "tried", node: operand, ...ends }];
    return call ? [{ form: "result", node: call, ...ends }] : [];
  }
  return statedMismatches(mistake).flatMap(({ node: value, expected, found }): Failure[] => {
    if (!isExpression(value)) return [];
    if (callTaking(value)?.name.text === "Err")
      return [{ form: "error", node: value, from: found, to: fuller(expected) }];
    // In an `async fn` the compiler names only the two errors, where they are namesakes.
    if (isReturned(value) && mayBeSame(expected, declared) && found.name === expected.name)
      return [{ form: "result", node: value, from: found, to: expected }];
    const [to, from] = [expected, found].map(({ name, parts }) => (name === "Result" ? parts[1] : undefined));
    return to && from && !mayBeSame(to, from) ? [{ form: "result", node: value, from, to: fuller(to) }] : [];
  });
}
