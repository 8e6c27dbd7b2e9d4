import type { Edit } from "../../../compiler/problem";
import { bindingNamed, bindingOf, declarationOf, declaredType, usesOf } from "../../../syntax/bindings";
import { callTaking, methodCallOn } from "../../../syntax/calls";
import { insertLineAfter, insertLineBefore, wrap } from "../../../syntax/edit-builders";
import { closest, distinctNodes, enclosingFunction, field, partsOf, type MaybeNode } from "../../../syntax/navigation";
import { addMut, initialValue, mutOf, removeMut } from "../../../syntax/patterns";
import { borrowed, isExpression, quoted } from "../../../syntax/places";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { BOXES, FREE } from "../../costs";
import { fixRule } from "../../fix";

/** A future or a stream is polled where it could still be moved. */
export const pinValue = fixRule({
  name: "pin-value",
  kinds: ["unmet-bound"],
  propose({ diagnosis, node }) {
    if (diagnosis.trait.name !== "Unpin") return [];
    const values = polledAt(node).map((value) => bindingOf(value) ?? value);
    const isImported = /use (std|core)::[^;]*\bpin(::pin|::\{[^}]*\bpin)\b/.test(node.tree.rootNode.text);
    const onStack = isImported ? "pin!" : "std::pin::pin!";
    // A call may take two futures, and need both pinned.
    const groups = values.length > 1 ? [...values.map((value) => [value]), values] : [values];
    return groups.flatMap((group) => {
      const subject = group.map((value) => quoted(value)).join(" and ");
      return [
        { title: `Pin ${subject} with \`pin!\``, ...FREE, edits: group.flatMap((value) => pinned(value, onStack)) },
        { title: `Pin ${subject} in a \`Box\``, ...BOXES, edits: group.flatMap((value) => pinned(value, "Box::pin")) },
      ];
    });
  },
});

/** The argument or the receiver at the error; in a macro such as `select!`, the variables that it polls by reference. */
function polledAt(node: SyntaxNode): SyntaxNode[] {
  const macro = closest(node, "macro_invocation");
  if (macro) {
    const names = [...macro.text.matchAll(/= &mut (\w+)|= (\w+)(?:\.(?:try_)?next\(\))? *=>/g)];
    return distinctNodes(names.map(([, lent, named]) => bindingNamed(lent ?? named ?? "", macro)));
  }
  const value: MaybeNode = callTaking(node) || borrowed(node.parent) ? node : methodCallOn(node)?.receiver;
  const awaited = node.type === "await_expression" ? borrowed(partsOf(node.firstNamedChild)[0]) : null;
  return distinctNodes([borrowed(value) ?? value ?? awaited]).filter(isExpression);
}

function pinned(value: SyntaxNode, pinner: string): Edit[] {
  const declaration = bindingOf(value) && declarationOf(value);
  if (!declaration) return wrap(value, `${pinner}(`, ")");
  const isPolled = usesOf(value).some((use) => !callTaking(use));
  const initial = declaredType(value) ? null : initialValue(value);
  if (initial) return [...(isPolled ? addMut(value) : []), ...wrap(initial, `${pinner}(`, ")")];
  const line = `let ${isPolled || mutOf(value) ? "mut " : ""}${value.text} = ${pinner}(${value.text});`;
  if (declaration.type === "let_declaration") return [...removeMut(value), insertLineAfter(declaration, line)];
  const [first] = declaration.type === "parameter" ? partsOf(field(enclosingFunction(value), "body")) : [];
  return first ? [...removeMut(value), insertLineBefore(first, line)] : [];
}
