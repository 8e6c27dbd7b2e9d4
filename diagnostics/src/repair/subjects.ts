import { placesOf, type Problem } from "../compiler/problem";
import { typesNamedBy } from "../diagnosis/named-types";
import { bindingOf, declarationOf } from "../syntax/bindings";
import { asCall, calleesOf, callTaking } from "../syntax/calls";
import { fileOf } from "../syntax/code-trees";
import { baseTypeName, FUNCTION_ITEMS, itemsNamed, TYPE_ITEMS } from "../syntax/items";
import { nameOf } from "../syntax/members";
import {
  closest,
  contains,
  descendants,
  distinctNodes,
  enclosingFunction,
  field,
  type MaybeNode,
} from "../syntax/navigation";
import { matchedValue } from "../syntax/patterns";
import type { SyntaxNode, SyntaxTrees } from "../syntax/syntax-trees";

/** One of the user's types or functions. Its offsets differ from step to step, so its file stands for its place. */
export interface Subject {
  name: string;
  file: string;
}

/** How many `let`s back a value is traced. */
const MOST_HOPS = 2;
const MARKS_A_PART = /^(field_expression|scoped_identifier|generic_function|await_expression|try_expression)$/;

/** The definitions that an error is about: those that it names or marks, and those that the marked value comes from. */
export function subjectsOf(error: Problem, trees: SyntaxTrees): Subject[] {
  const node = trees.nodeAt(error.span);
  const body = field(enclosingFunction(node), "body");
  const labelled = placesOf(error)
    .map((label) => trees.nodeAt(label))
    .filter((other) => contains(body, other));
  const marked = distinctNodes([node, ...labelled]);
  const code = marked.flatMap((part) => withOrigins(wholeExpression(part), MOST_HOPS));
  const owner = baseTypeName(field(closest(node, "impl_item"), "type")?.text ?? "");
  const written = [error.span ? trees.textOf(error.span) : "", ...code.slice(1).map(({ text }) => text)];
  const names = [...typesNamedBy(error), ...(written.join(" ").match(/\b(self|\p{Lu}\w*)\b/gu) ?? [])];
  const types = [...new Set(names.map((name) => (/^self$/i.test(name) ? owner : name)))].flatMap((name) =>
    name ? itemsNamed(trees, name, [...TYPE_ITEMS, "enum_variant"], node).slice(0, 1) : [],
  );
  const calls = [callTaking(node), ...code.flatMap((part) => descendants(part, "call_expression").map(asCall))];
  const inMacros = code.flatMap((part) => descendants(part, "identifier")).filter(isCalledInMacro);
  const functions = [
    ...calls.flatMap((call) => (call ? calleesOf(trees, call).slice(0, 1) : [])),
    ...inMacros.flatMap((name) => itemsNamed(trees, name.text, FUNCTION_ITEMS, name).slice(0, 1)),
  ];
  const subjects = [...types, ...functions].map((item) => ({ name: nameOf(item), file: fileOf(item) }));
  return subjects.filter((subject, at) => subjects.findIndex((other) => isSameSubject(subject, other)) === at);
}

export function isSameSubject(one: Subject, other: Subject): boolean {
  return one.name === other.name && one.file === other.file;
}

/** A macro's arguments and rules are loose tokens. */
function isCalledInMacro({ parent, nextSibling }: SyntaxNode): boolean {
  return parent?.type === "token_tree" && (nextSibling?.text.startsWith("(") ?? false);
}

/** The compiler marks only the name of a missing member, or an operator. */
function wholeExpression(node: SyntaxNode): SyntaxNode {
  const { parent } = node;
  const isCallee = parent?.type === "call_expression" && node.type !== "arguments";
  return parent && (isCallee || MARKS_A_PART.test(parent.type)) ? wholeExpression(parent) : node;
}

/** The expression, and the values, patterns and types that its variables were declared with. */
function withOrigins(expression: MaybeNode, hops: number): SyntaxNode[] {
  if (!expression) return [];
  const bindings = hops > 0 ? descendants(expression, "identifier").flatMap((name) => bindingOf(name) ?? []) : [];
  return [
    expression,
    ...bindings.flatMap((binding) => [
      ...["pattern", "type"].flatMap((part) => field(declarationOf(binding), part) ?? []),
      ...withOrigins(matchedValue(binding), hops - 1),
    ]),
  ];
}
