import { declaredType, usesOf, variableOf } from "../../../syntax/bindings";
import { asCall, callTaking, methodCallOn } from "../../../syntax/calls";
import { addImport, wrap } from "../../../syntax/edit-builders";
import { descendants, enclosingFunction, field, partsOf, same, type MaybeNode } from "../../../syntax/navigation";
import { initialValue } from "../../../syntax/patterns";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { namesOldValue } from "../../../syntax/value-names";
import { fixRule } from "../../fix";
import { quoted } from "../../quoted";
import { clashDoubt, MUTEX, REF_CELL, throughCell } from "./cells";
import { changedPlace } from "./mutable-access";

/** A value is changed through an `Rc` or `Arc`, which only share it. */
export const cellInSharedPointer = fixRule({
  name: "cell-in-shared-pointer",
  kinds: ["change-through-shared"],
  propose({ diagnosis: { through }, node, trees }) {
    const origin = originOf(variableOf(changedPlace(node)));
    const making = asCall(initialValue(origin));
    const content =
      making?.name.text === "new" && making.path?.text.split("::").at(-1) === through ? making.args[0] : null;
    if ((through !== "Rc" && through !== "Arc") || !origin || !content) return [];
    const cell = through === "Rc" ? REF_CELL : MUTEX;
    const handles = handlesOf(origin);
    const uses = handles.flatMap(usesOf).filter((use) => !isHandleUse(use));
    if (uses.some((use) => use.type === "string_literal")) return [];
    const types = handles.flatMap((handle) => partsOf(field(declaredType(handle), "type_arguments")));
    const edits = [
      ...addImport(origin, cell.path),
      ...types.flatMap((type) => wrap(type, `${cell.name}<`, ">")),
      ...wrap(content, `${cell.name}::new(`, ")"),
      ...uses.flatMap((use) => throughCell(trees, use, uses, cell, "")),
    ];
    const title = `Put the value of ${quoted(origin.text)} in a \`${cell.name}\``;
    const snapshot = handles.find(({ text }) => namesOldValue(text));
    const doubt = snapshot ? `${quoted(snapshot.text)} then changes too` : clashDoubt(trees, uses, cell);
    return [{ title, cost: cell.cost, price: "conversion", restates: true, doubt, edits }];
  },
});

/** The variable that `Rc::clone(&a)` or `a.clone()` clones. */
function clonedVariable(value: MaybeNode): SyntaxNode | null {
  const call = asCall(value);
  const source = call?.name.text === "clone" ? (call.receiver ?? call.args[0]) : null;
  return source ? variableOf(source) : null;
}

function originOf(handle: SyntaxNode | null): SyntaxNode | null {
  const source = clonedVariable(initialValue(handle));
  return source ? originOf(source) : handle;
}

function handlesOf(origin: SyntaxNode): SyntaxNode[] {
  return descendants(enclosingFunction(origin), "let_declaration")
    .flatMap((declaration) => field(declaration, "pattern") ?? [])
    .filter((handle) => same(originOf(handle), origin));
}

/** A use of the pointer itself, not of its value. */
function isHandleUse(use: SyntaxNode): boolean {
  return (
    /\b(Rc|Arc)$/.test(callTaking(use.parent)?.path?.text ?? "") ||
    methodCallOn(use)?.name.text === "clone" ||
    callTaking(use)?.name.text === "drop"
  );
}
