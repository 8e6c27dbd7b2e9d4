import { usesOf } from "../../../syntax/bindings";
import { asCall, calleesOf, methodCallOn } from "../../../syntax/calls";
import { isObservable } from "../../../syntax/effects";
import { contains, enclosingStatement, field } from "../../../syntax/navigation";
import { dereferenced } from "../../../syntax/places";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { usesAfter, writesTo, type Write } from "./accesses";

/** Whether a variable is changed, and nothing reads it afterwards. Such a change was meant for something else. */
export function isChangedInVain(trees: SyntaxTrees, binding: SyntaxNode): boolean {
  const onlyWrites = (use: SyntaxNode): boolean => {
    const writes = writesTo(trees, use);
    return writes.length > 0 && writes.every((write) => isAllItDoes(trees, write));
  };
  const last = usesOf(binding).findLast(onlyWrites);
  const statement = enclosingStatement(last);
  if (!last || !statement || dereferenced(last.parent)) return false;
  const changed = usesOf(binding).flatMap((use) => writesTo(trees, use).map(({ path }) => path[0]));
  const readsOtherField = (use: SyntaxNode): boolean =>
    use.parent?.type === "field_expression" &&
    !methodCallOn(use) &&
    changed.every((name) => name && name !== field(use.parent, "field")?.text);
  return usesAfter(binding, statement).every(
    (use) => onlyWrites(use) || contains(statement, use) || readsOtherField(use),
  );
}

/** A call whose result is used, or that prints, has a purpose beside the change. */
function isAllItDoes(trees: SyntaxTrees, { node }: Write): boolean {
  const call = asCall(node);
  if (!call) return /assignment/.test(node.parent?.type ?? "");
  const callees = calleesOf(trees, call);
  const givesNothing = callees.length > 0 && callees.every((callee) => !field(callee, "return_type"));
  return (givesNothing || node.parent?.type === "expression_statement") && !isObservable(trees, node);
}
