import { bindingOf, declaredType } from "./bindings";
import { ancestors, closest, contains, field, isField, type MaybeNode } from "./navigation";
import { initialValue } from "./patterns";
import type { SyntaxNode } from "./syntax-trees";

/** Whether the node is part of a pattern, and not of a guard or any other expression. */
export function isInPattern(node: SyntaxNode): boolean {
  const decisive = ancestors(node).find(
    (part) => isField(part, "pattern") || isField(part, "condition") || part.parent?.type === "closure_parameters",
  );
  return !!decisive && !isField(decisive, "condition");
}

export function isInType(node: SyntaxNode): boolean {
  return ancestors(node).some((part) => /_type$|^type_(identifier|arguments)$/.test(part.type));
}

export function isExpression(node: SyntaxNode): boolean {
  const kinds = /_(expression|literal)$|^(identifier|scoped_identifier|self|macro_invocation|unsafe_block)$/;
  return kinds.test(node.type) && !isInPattern(node) && !isInType(node) && !isField(node, "name");
}

/** Whether an assignment writes to the node, or to a part of it. */
export function isAssignedTo(node: SyntaxNode): boolean {
  return contains(field(closest(node, "assignment_expression", "compound_assignment_expr"), "left"), node);
}

/** Whether the expression names memory, as `a.b[0]` does, and is not a value that is made on the spot. */
export function isPlace(node: SyntaxNode): boolean {
  return /^(identifier|self|(field|index)_expression)$/.test(node.type) || dereferenced(node) !== null;
}

/** `x` in `*x`. */
export function dereferenced(node: MaybeNode): SyntaxNode | null {
  return node?.type === "unary_expression" && node.firstChild?.type === "*" ? node.lastChild : null;
}

/** `x` in `&x` or `&mut x`. */
export function borrowed(node: MaybeNode): SyntaxNode | null {
  return node?.type === "reference_expression" ? field(node, "value") : null;
}

/** The value that `let x = value;` gives the variable that this name refers to, when no type is written there. */
export function initializerOf(name: MaybeNode): SyntaxNode | null {
  const binding = bindingOf(name);
  return declaredType(binding) ? null : initialValue(binding);
}

const LONGEST_QUOTE = 30;

/** Code for a title: in backticks, or `otherwise` when it is too long to read there. */
export function quoted(node: SyntaxNode, otherwise = "the value"): string {
  const { text } = node;
  return text.length > LONGEST_QUOTE || /[\n`]/.test(text) ? otherwise : `\`${text}\``;
}

const LITERAL_TYPES: Readonly<Record<string, string>> = {
  integer_literal: "i32",
  float_literal: "f64",
  string_literal: "&str",
  boolean_literal: "bool",
  char_literal: "char",
};

/** The type of a literal or of a range's items, or the one written on a variable; also behind a `&`. */
export function evidentType(expression: SyntaxNode): string | undefined {
  const lent = borrowed(expression);
  if (lent) {
    const type = evidentType(lent);
    return type && expression.text.slice(0, -lent.text.length) + type;
  }
  const binding = bindingOf(expression);
  const range = binding?.parent?.type === "for_expression" ? field(binding.parent, "value") : null;
  const end = range?.type === "range_expression" ? range.lastNamedChild : null;
  if (end) return evidentType(end);
  return declaredType(binding)?.text ?? LITERAL_TYPES[(initializerOf(expression) ?? expression).type];
}
