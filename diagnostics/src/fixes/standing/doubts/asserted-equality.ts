import { bindingOf, declarationOf } from "../../../syntax/bindings";
import { asCall } from "../../../syntax/calls";
import { macroNameOf } from "../../../syntax/macro-calls";
import { descendants, field, same, type MaybeNode } from "../../../syntax/navigation";
import { rootsMentioning } from "../../../syntax/items";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { tokensOf } from "../../../syntax/tokens";

const LITERAL = /^(number|string|char)$/;

/**
 * Two values of the type that an assertion calls equal, though they are made alike from different literals, as
 * `Angle(0)` and `Angle(360)` are. A comparison field by field is not what such code means.
 */
export function unlikeValuesCalledEqual(trees: SyntaxTrees, type: string, near: SyntaxNode): string[] | undefined {
  return rootsMentioning(trees, type, near)
    .filter((root) => root.text.includes("assert"))
    .flatMap((root) => descendants(root, "call_expression"))
    .map((call) => sidesCalledEqual(call).map((side) => valueOf(side)?.text ?? ""))
    .find(([left = "", right = ""]) => differOnlyInLiterals(type, left, right));
}

function sidesCalledEqual(call: SyntaxNode): MaybeNode[] {
  const macro = macroNameOf(call)?.replace(/^debug_/, "");
  if (macro === "assert_eq") return asCall(call)?.args.slice(0, 2) ?? [];
  const claim = macro === "assert" ? valueOf(asCall(call)?.args[0]) : null;
  return field(claim, "operator")?.text === "==" ? [field(claim, "left"), field(claim, "right")] : [];
}

/** Through `&`, and through variables that cannot change. */
function valueOf(expression: MaybeNode): MaybeNode {
  if (expression?.type === "reference_expression") return valueOf(field(expression, "value"));
  const binding = expression?.type === "identifier" ? bindingOf(expression) : null;
  const declaration = declarationOf(binding);
  const isFixed = same(field(declaration, "pattern"), binding) && /^let\s+(?!mut\b)/.test(declaration?.text ?? "");
  return isFixed ? valueOf(field(declaration, "value")) : expression;
}

function differOnlyInLiterals(type: string, left: string, right: string): boolean {
  const [ours, theirs] = [tokensOf(left), tokensOf(right)];
  const differing = ours.filter(({ text }, at) => text !== theirs[at]?.text);
  return (
    ours[0]?.text === type &&
    ours.length === theirs.length &&
    differing.length > 0 &&
    differing.every(({ kind }) => LITERAL.test(kind))
  );
}
