import { bindingNamed, declarationOf, namesIn, usesOf } from "../../../syntax/bindings";
import { asCall, callTaking, methodCallOn } from "../../../syntax/calls";
import {
  closest,
  contains,
  descendants,
  distinctNodes,
  enclosingStatement,
  field,
  partsOf,
  returnedExpressions,
  type MaybeNode,
} from "../../../syntax/navigation";
import { matchedValue, valuesAssignedTo } from "../../../syntax/patterns";
import type { SyntaxNode } from "../../../syntax/syntax-trees";

const MOST_STEPS = 3;
/** These give no `Result` and no future. */
const PLAIN =
  /^(\p{Lu}\w*|(format|vec|e?print(ln)?|assert\w*)!|clone|len|is_\w+|to_(string|owned|vec)|as_(str|ref|mut)|iter\w*|into_iter|push)$/u;

/**
 * The calls whose values may have flowed to the error, the nearest first. A `Result` or a future can travel through
 * variables, lists and closures before the compiler minds it.
 */
export function valueSources(node: SyntaxNode): SyntaxNode[] {
  const start = closest(node, "match_pattern", "let_condition") ? matchedValueAround(node) : wholeExpression(node);
  let layer = distinctNodes([start]);
  const sources: SyntaxNode[] = [];
  for (let step = 0; step <= MOST_STEPS; step++) {
    const made = layer.flatMap((code) => descendants(code, "call_expression", "await_expression", "try_expression"));
    sources.push(...made.toSorted((a, b) => distance(a, node) - distance(b, node)));
    layer = distinctNodes(layer.flatMap((code) => [...namesIn(code)].flatMap((name) => valuesOf(name, code, node))));
  }
  return distinctNodes(sources).filter((source) => !PLAIN.test(asCall(source)?.name.text ?? ""));
}

function distance(source: SyntaxNode, node: SyntaxNode): number {
  return Math.abs(node.startIndex - source.endIndex);
}

function matchedValueAround(node: SyntaxNode): SyntaxNode | null {
  return field(closest(node, "match_expression", "let_condition"), "value");
}

/** The statement at the error, or the head of one that has a body. For a return type, what is returned. */
function wholeExpression(node: SyntaxNode): MaybeNode {
  const arm = closest(node, "match_arm");
  const statement = contains(enclosingStatement(node), arm) ? arm : enclosingStatement(node);
  if (!statement) return returnedExpressions(closest(node, "function_item")).at(-1);
  const head = statement.type === "expression_statement" ? partsOf(statement)[0] : statement;
  const subject = field(head, "condition") ?? field(head, "value");
  return contains(subject, node) ? subject : statement;
}

/** What a variable is given, or is filled with, before the error. */
function valuesOf(name: string, code: SyntaxNode, error: SyntaxNode): MaybeNode[] {
  const binding = bindingNamed(name, code);
  const added = usesOf(binding).flatMap((use) => {
    const call = methodCallOn(use);
    return call && /^(push\w*|insert)$/.test(call.name.text) ? call.args : [];
  });
  const later = [...valuesAssignedTo(binding), ...added].filter((value) => value.startIndex < error.startIndex);
  // A closure's parameter gets its value from the call that takes the closure.
  const closure = declarationOf(binding)?.type === "closure_parameters" ? declarationOf(binding)?.parent : null;
  return [matchedValue(binding), callTaking(closure)?.receiver, ...later];
}
