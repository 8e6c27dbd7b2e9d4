import { bindingOf, namesBoundBy, rootVariable, usesOf } from "../../../syntax/bindings";
import { asCall, calleesOf, callTaking, methodCallOn, parametersTaking } from "../../../syntax/calls";
import { receiverOf } from "../../../syntax/items";
import {
  ancestors,
  closest,
  field,
  isField,
  partsOf,
  same,
  tailExpressions,
  type MaybeNode,
} from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { pathOf, writesTo } from "./accesses";

/** A variable that has a value from then on. */
export interface Holder {
  binding: SyntaxNode;
  /** The way from the variable to the value, as in `Write`. Empty when the variable is the value. */
  path: string[];
  /** The loop that runs over the value. */
  loop?: SyntaxNode;
}

/** Methods whose result is the value, or its elements, in another form. */
const PASSES_ON =
  /^(unwrap\w*|expect|into\w*|iter(_mut)?|enumerate|rev|zip|collect|cloned|copied|ok_or\w*|as_\w+|borrow(_mut)?)$/;

/** The largest expression that is the value, or has it as a part, and the way from that to the value. */
export function carrierOf(value: SyntaxNode): { node: SyntaxNode; path: string[] } {
  const path: string[] = [];
  let node = value;
  for (let outer = wrapperOf(node); outer; outer = wrapperOf(node)) {
    path.unshift(...outer.steps);
    node = outer.node;
  }
  return { node, path };
}

function wrapperOf(node: SyntaxNode): { node: SyntaxNode; steps: string[] } | undefined {
  const { parent } = node;
  const [taker, method] = [callTaking(node), isField(node, "value") ? methodCallOn(node) : null];
  if (method) return PASSES_ON.test(method.name.text) ? { node: method.node, steps: [] } : undefined;
  if (taker?.name.text === "vec!") return { node: taker.node, steps: ["[]"] };
  if (taker) return /^(\p{Lu}|new$)/u.test(taker.name.text) ? { node: taker.node, steps: [] } : undefined;
  const literal = parent?.type.endsWith("field_initializer") ? closest(parent, "struct_expression") : null;
  if (literal) return { node: literal, steps: [(field(parent, "field") ?? node).text] };
  const choice = ancestors(node).find(
    (each) =>
      /^(if|match)_expression$/.test(each.type) &&
      tailExpressions(each).some((tail) => same(tail, node) && !same(tail, each)),
  );
  if (choice) return { node: choice, steps: [] };
  if (parent?.type === "array_expression") return { node: parent, steps: ["[]"] };
  return parent && /^(parenthesized|try|tuple|reference)_expression$/.test(parent.type)
    ? { node: parent, steps: [] }
    : undefined;
}

/** Where the value of an expression ends up within its function. */
export function holdersOf(trees: SyntaxTrees, value: SyntaxNode): Holder[] {
  const { node, path } = carrierOf(value);
  const { parent } = node;
  const holding = (patterns: MaybeNode[], loop?: SyntaxNode): Holder[] =>
    patterns.flatMap(namesBoundBy).map((binding) => ({ binding, path, loop }));
  const stored = (store: MaybeNode, steps: string[]): Holder[] => {
    const binding = bindingOf(rootVariable(store));
    return binding && store ? [{ binding, path: [...pathOf(store), ...steps, ...path] }] : [];
  };
  switch (parent?.type) {
    case "let_declaration":
    case "let_condition":
      return holding([field(parent, "pattern")]);
    case "for_expression":
      // The loop's variable is an element itself.
      return holding([field(parent, "pattern")], parent).map((holder) => ({ ...holder, path: path.slice(1) }));
    case "match_expression":
      return holding(partsOf(field(parent, "body")).map((arm) => field(arm, "pattern")));
    case "assignment_expression":
      return stored(field(parent, "left"), []);
    case "arguments": {
      const receiver = callTaking(node)?.receiver;
      return receiver && writesTo(trees, receiver).length > 0 ? stored(receiver, ["[]"]) : [];
    }
    default:
      return holding(methodCallOn(node)?.args.map((argument) => field(argument, "parameters")) ?? []);
  }
}

/** The parameters of the user's functions that get the value itself, as an argument or as `self`. */
export function parametersHolding(trees: SyntaxTrees, value: SyntaxNode): SyntaxNode[] {
  const call = isField(value, "value") ? methodCallOn(value) : null;
  const receivers = call ? calleesOf(trees, call).flatMap((callee) => receiverOf(callee) ?? []) : [];
  return [...parametersTaking(trees, value), ...receivers]
    .filter((parameter) => !(field(parameter, "type") ?? parameter).text.startsWith("&"))
    .flatMap((parameter) => namesBoundBy(field(parameter, "pattern") ?? parameter));
}

/** Whether the variable's whole value is returned, stored or passed to another function. */
export function isHandedOn(binding: SyntaxNode): boolean {
  return usesOf(binding).some((use) => {
    const call = asCall(closest(use, "call_expression"));
    if (use.parent?.type === "arguments") return !call?.name.text.endsWith("!");
    if (use.parent?.type === "field_expression") return /^into\w*$/.test(methodCallOn(use)?.name.text ?? "");
    const isMoved = /^(block|return_expression|tuple_expression|\w*field_initializer|match_arm)$/.test(
      use.parent?.type ?? "",
    );
    return isMoved || (use.parent?.type === "assignment_expression" && isField(use, "right"));
  });
}
