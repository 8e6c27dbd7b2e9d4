import { declarationOf, usesOf } from "../../../syntax/bindings";
import { calleesOf, methodCallOn, type Call } from "../../../syntax/calls";
import { loopBetween } from "../../../syntax/effects";
import { receiverOf } from "../../../syntax/items";
import { childOfType, contains, field, isField, same } from "../../../syntax/navigation";
import { dereferenced } from "../../../syntax/places";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";

/** A change to a value, or to a part of it. */
export interface Write {
  /** The fields on the way to the part; `[]` stands for any element. Empty for the whole value. */
  path: string[];
  /** `replace` gives the part a new value; `grow` adds elements, `shrink` takes some out, and neither alters the rest. */
  how: "replace" | "grow" | "shrink" | "alter";
  /** Made through a cell or a lock, so that every handle to the value sees it. */
  isInterior: boolean;
  node: SyntaxNode;
}

const GROWS = /^(push(_\w+)?|insert(_str)?|extend(_\w+)?|append|reserve|entry)$/;
const SHRINKS = /^(pop(_\w+)?|(swap_)?remove|clear|truncate|drain|take|split_off|next|next_\w+|nth)$/;
const ALTERS =
  /^(sort\w*|reverse|swap|retain|dedup\w*|fill\w*|resize\w*|rotate_\w+|(clone|copy)_from\w*|make_ascii_\w+|get_or_insert\w*|write\w*|read\w*|\w+_mut(_\w+)?)$/;
const ALTERS_INSIDE = /^(borrow_mut|set|lock)$/;
/** What is done to their result is done to the value. */
const LOOKS_INSIDE = /^(unwrap|expect|as_ref|as_deref|borrow|get|first|last|peek)$/;
const DEEPEST_CALL = 3;

/** The writes that an expression is the target of: in `v[0].name.push('x')`, those of `v`. */
export function writesTo(trees: SyntaxTrees, value: SyntaxNode, depth = 0): Write[] {
  const path: string[] = [];
  for (let node = value, parent = node.parent; parent; node = parent, parent = node.parent) {
    const write = (how: Write["how"]): Write[] => [{ path, how, isInterior: false, node }];
    const call = isField(node, "value") ? methodCallOn(node) : null;
    if (call && LOOKS_INSIDE.test(call.name.text)) parent = call.node;
    else if (call) return writesOfCall(trees, call, depth).map((each) => ({ ...each, path: [...path, ...each.path] }));
    else if (parent.type === "field_expression") path.push(field(parent, "field")?.text ?? "");
    else if (parent.type === "index_expression" && same(parent.firstNamedChild, node)) path.push("[]");
    else if (parent.type === "assignment_expression" && isField(node, "left")) return write("replace");
    else if (parent.type === "compound_assignment_expr" && isField(node, "left")) return write("alter");
    else if (isLentMutably(node, parent)) return write("alter");
    else if (!dereferenced(parent) && !/^(parenthesized|try)_expression$/.test(parent.type)) return [];
  }
  return [];
}

function isLentMutably(node: SyntaxNode, parent: SyntaxNode): boolean {
  if (parent.type === "reference_expression") return childOfType(parent, "mutable_specifier") !== null;
  if (parent.type === "arguments")
    return /^write(ln)?!\($/.test(parent.parent?.text.slice(0, node.startIndex - parent.parent.startIndex) ?? "");
  const patterns = field(parent, parent.type === "match_expression" ? "body" : "pattern");
  return isField(node, "value") && /\bref mut\b/.test(patterns?.text ?? "");
}

function writesOfCall(trees: SyntaxTrees, call: Call, depth: number): Write[] {
  const name = call.name.text;
  const write = (how: Write["how"], isInterior = false): Write[] => [{ path: [], how, isInterior, node: call.node }];
  if (GROWS.test(name)) return write("grow");
  // An iterator's `take(3)` consumes it, and changes nothing.
  if (SHRINKS.test(name) && !(name === "take" && call.args.length > 0)) return write("shrink");
  const own = calleesOf(trees, call);
  if (own.length > 0)
    return own.flatMap((method) => writesOfMethod(trees, method, depth).map((each) => ({ ...each, node: call.node })));
  if (ALTERS_INSIDE.test(name)) return write("alter", true);
  return ALTERS.test(name) ? write("alter") : [];
}

/** What one of the user's methods does to its receiver. */
function writesOfMethod(trees: SyntaxTrees, method: SyntaxNode, depth: number): Write[] {
  const receiver = receiverOf(method);
  if (!receiver?.text.includes("&")) return [];
  const isMutable = /\bmut\b/.test(receiver.text);
  if (depth >= DEEPEST_CALL || !field(method, "body")) {
    return isMutable ? [{ path: [], how: "alter", isInterior: false, node: method }] : [];
  }
  const writes = usesOf(childOfType(receiver, "self")).flatMap((use) => {
    const isHandedOn = isMutable && use.parent?.type === "arguments";
    return isHandedOn
      ? [{ path: [], how: "alter", isInterior: false, node: use } as Write]
      : writesTo(trees, use, depth + 1);
  });
  return isMutable ? writes : writes.filter(({ isInterior }) => isInterior);
}

/** The uses of a variable that can run after `node`, on this round of a loop or the next. */
export function usesAfter(binding: SyntaxNode, node: SyntaxNode): SyntaxNode[] {
  const loop = loopBetween(declarationOf(binding), node);
  return usesOf(binding).filter(
    (use) => use.startIndex >= node.endIndex || (contains(loop, use) && !contains(node, use)),
  );
}

export function isReadAfter(binding: SyntaxNode, node: SyntaxNode): boolean {
  return usesAfter(binding, node).some(
    (use) => !(use.parent?.type === "assignment_expression" && isField(use, "left")),
  );
}

/** The fields on the way from an expression's variable to its value, as in `Write`. */
export function pathOf(place: SyntaxNode | null): string[] {
  if (!place || place.namedChildCount === 0) return [];
  if (place.type === "call_expression") return [...pathOf(field(field(place, "function"), "value")), "[]"];
  const inner = pathOf(field(place, "value") ?? place.firstNamedChild);
  if (place.type === "field_expression") return [...inner, field(place, "field")?.text ?? ""];
  return place.type === "index_expression" ? [...inner, "[]"] : inner;
}
