import { baseTypeName, FUNCTION_ITEMS, itemsNamed, ownerOf, parametersOf, receiverOf, rootsMentioning } from "./items";
import { closest, descendantsNamed, field, isField, partsOf, same, type MaybeNode } from "./navigation";
import type { SyntaxNode, SyntaxTrees } from "./syntax-trees";

export interface Call {
  node: SyntaxNode;
  /** The last part of the callee: `push` in `v.push(1)`, `new` in `Vec::new()`, `println!`. */
  name: SyntaxNode;
  /** `v` in `v.push(1)`. */
  receiver: SyntaxNode | null;
  /** `Vec` in `Vec::new()`. */
  path: SyntaxNode | null;
  args: SyntaxNode[];
}

export function asCall(node: MaybeNode): Call | null {
  if (node?.type !== "call_expression") return null;
  const written = field(node, "function");
  const callee = written?.type === "generic_function" ? field(written, "function") : written;
  if (!callee) return null;
  const isMethod = callee.type === "field_expression";
  return {
    node,
    name: field(callee, isMethod ? "field" : "name") ?? callee,
    receiver: isMethod ? field(callee, "value") : null,
    path: field(callee, "path"),
    args: partsOf(field(node, "arguments")),
  };
}

export function enclosingCall(node: MaybeNode): Call | null {
  return asCall(closest(node, "call_expression"));
}

/** The calls in every file whose callee ends in this name. */
export function callsNamed(trees: SyntaxTrees, name: string, near?: MaybeNode): Call[] {
  return rootsMentioning(trees, name, near).flatMap((root) => callsInFile(root, name));
}

function callsInFile(root: SyntaxNode, name: string): Call[] {
  return descendantsNamed(root, ["identifier", "field_identifier"], name).flatMap((word) => {
    const call = asCall(closest(word, "call_expression"));
    return call && same(call.name, word) ? [call] : [];
  });
}

/** The call that has this expression as an argument. */
export function callTaking(argument: MaybeNode): Call | null {
  return argument?.parent?.type === "arguments" ? asCall(argument.parent.parent) : null;
}

/** The method call that has this expression as its receiver, or this node as its name. */
export function methodCallOn(part: MaybeNode): Call | null {
  const access = part?.parent;
  if (access?.type !== "field_expression" || !isField(access, "function")) return null;
  return asCall(closest(access, "call_expression"));
}

/** The calls in `v.iter().map(f).sum()`, innermost first. */
export function callChain(expression: MaybeNode): Call[] {
  if (expression?.type === "try_expression") return callChain(expression.firstNamedChild);
  const call = asCall(expression);
  return call ? [...callChain(call.receiver), call] : [];
}

/** The user's functions that a call may mean. Without types this goes by name, path and number of arguments. */
export function calleesOf(trees: SyntaxTrees, call: Call): SyntaxNode[] {
  const fitting = (near?: MaybeNode): SyntaxNode[] =>
    itemsNamed(trees, call.name.text, FUNCTION_ITEMS, near).filter((callee) => mayCall(call, callee));
  const local = fitting(call.node);
  // A test is often named after the method that it calls, and does not hide it.
  return local.length > 0 || !(call.receiver ?? call.path) ? local : fitting();
}

/** The calls, in every file, that may mean this function. */
export function callersOf(trees: SyntaxTrees, callee: SyntaxNode): Call[] {
  const name = field(callee, "name")?.text;
  if (!name) return [];
  return rootsMentioning(trees, name, callee).flatMap((root) => {
    const calls = callsInFile(root, name).filter((call) => mayCall(call, callee));
    const hasItsOwn =
      root.tree !== callee.tree &&
      !ownerOf(callee) &&
      partsOf(root).some((item) => item.type === "function_item" && field(item, "name")?.text === name);
    return hasItsOwn ? calls.filter((call) => call.path) : calls;
  });
}

function mayCall(call: Call, callee: SyntaxNode): boolean {
  const owner = ownerOf(callee);
  const hasReceiver = receiverOf(callee) !== null;
  if (call.args.length !== parametersOf(callee).length + (hasReceiver && !call.receiver ? 1 : 0)) return false;
  if (call.receiver) return hasReceiver;
  const written = baseTypeName(call.path?.text ?? "");
  if (!owner) return !/^\p{Lu}/u.test(written);
  if (owner.type === "trait_item" || field(owner, "trait")) return written !== "";
  const typeOf = (block: MaybeNode): string => baseTypeName(field(block, "type")?.text ?? "");
  return typeOf(owner) === (written === "Self" ? typeOf(closest(call.node, "impl_item")) : written);
}

/** What a call passes for the parameter at `index`, counted without the receiver. */
export function argumentFor(call: Call, callee: SyntaxNode, index: number): SyntaxNode | null {
  return call.args[index + call.args.length - parametersOf(callee).length] ?? null;
}

/** The parameters of the user's functions that this argument may be passed to. */
export function parametersTaking(trees: SyntaxTrees, argument: MaybeNode): SyntaxNode[] {
  const call = callTaking(argument);
  if (!call) return [];
  return calleesOf(trees, call).flatMap((callee) =>
    parametersOf(callee).filter((_, index) => same(argumentFor(call, callee, index), argument)),
  );
}
