import { bindingOf, namesBoundBy, rootVariable, usesOf } from "../../../syntax/bindings";
import { asCall, calleesOf, callTaking, methodCallOn, parametersTaking } from "../../../syntax/calls";
import { receiverOf } from "../../../syntax/items";
import { ancestors, closest, enclosingStatement, field, isField, partsOf, same } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { writesTo } from "./accesses";

/** A variable that has a value from then on. */
export interface Holder {
  binding: SyntaxNode;
  /** The value is only one of its fields or elements. */
  isContainer: boolean;
  /** The loop that runs over the value. */
  loop?: SyntaxNode;
}

/** Methods whose result is the value, or its elements, in another form. */
const PASSES_ON =
  /^(unwrap\w*|expect|into\w*|iter(_mut)?|enumerate|rev|zip|collect|cloned|copied|ok_or\w*|as_\w+|borrow(_mut)?)$/;

/** Where the value of an expression ends up within its function. */
export function holdersOf(trees: SyntaxTrees, value: SyntaxNode): Holder[] {
  let isContainer = false;
  const statement = enclosingStatement(value);
  const holding = (pattern: SyntaxNode | null, loop?: SyntaxNode): Holder[] =>
    namesBoundBy(pattern).map((binding) => ({ binding, isContainer, loop }));
  for (const node of ancestors(value)) {
    const parent = node.parent;
    if (!parent || same(node, statement) || parent.type === "closure_expression") break;
    if (isField(node, "value") && /^let_(declaration|condition)$/.test(parent.type))
      return holding(field(parent, "pattern"));
    if (isField(node, "value") && parent.type === "for_expression") return holding(field(parent, "pattern"), parent);
    if (isField(node, "value") && parent.type === "match_expression") {
      return partsOf(field(parent, "body")).flatMap((arm) => holding(field(arm, "pattern")));
    }
    const [taker, method] = [callTaking(node), isField(node, "value") ? methodCallOn(node) : null];
    const store = parent.type === "assignment_expression" ? field(parent, "left") : taker?.receiver;
    if (store && (!taker || writesTo(trees, store).length > 0)) {
      const binding = bindingOf(rootVariable(store));
      return binding ? [{ binding, isContainer: isContainer || !!taker || store.type !== "identifier" }] : [];
    }
    const closure = method?.args.find(({ type }) => type === "closure_expression");
    if (closure && /\bmut\b/.test(field(closure, "parameters")?.text ?? ""))
      return holding(field(closure, "parameters"));
    if ((method && !PASSES_ON.test(method.name.text)) || parent.type === "binary_expression") break;
    if (taker && !/^(\p{Lu}|new$|vec!)/u.test(taker.name.text)) break;
    isContainer ||= (!!taker && taker.name.text !== "Some") || /initializer$|^array_/.test(parent.type);
  }
  return [];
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
