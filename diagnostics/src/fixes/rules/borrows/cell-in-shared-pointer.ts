import { declaredType, rootVariable, usesOf } from "../../../syntax/bindings";
import { asCall, callTaking, methodCallOn } from "../../../syntax/calls";
import { addImport, insertAfter, wrap } from "../../../syntax/edit-builders";
import {
  descendants,
  enclosingFunction,
  field,
  nodeAt,
  partsOf,
  same,
  type MaybeNode,
} from "../../../syntax/navigation";
import { initialValue } from "../../../syntax/patterns";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { variableOf } from "../ownership/moves";

const CELLS = {
  Rc: {
    cell: "RefCell",
    path: "std::cell::RefCell",
    read: ".borrow()",
    write: ".borrow_mut()",
    cost: "borrows are checked at run time",
  },
  Arc: {
    cell: "Mutex",
    path: "std::sync::Mutex",
    read: ".lock().unwrap()",
    write: ".lock().unwrap()",
    cost: "each use takes a lock, and panics if it is poisoned",
  },
};

/** A value is changed through an `Rc` or `Arc`, which only share it. */
export const cellInSharedPointer: FixRule = {
  name: "cell-in-shared-pointer",
  codes: ["E0594", "E0596"],
  propose({ problem, problems, trees }) {
    const pointer = /in an `(Rc|Arc)`/.exec(problem.message)?.[1];
    const site = nodeAt(trees, problem.span);
    const origin = site && originOf(variableOf(field(site, "left") ?? site));
    const content = asCall(initialValue(origin))?.args[0];
    if (
      (pointer !== "Rc" && pointer !== "Arc") ||
      !origin ||
      !content ||
      !initialValue(origin)?.text.startsWith(`${pointer}::new`)
    )
      return [];
    const { cell, path, read, write, cost } = CELLS[pointer];
    const handles = handlesOf(origin);
    const uses = handles.flatMap(usesOf).filter((use) => !isHandleUse(use));
    if (uses.some((use) => use.type === "string_literal")) return [];
    const writes = problems
      .filter((other) => /in an `(Rc|Arc)`/.test(other.message))
      .map((other) => nodeAt(trees, other.span));
    const isWritten = (use: SyntaxNode): boolean =>
      writes.some((each) => each?.startIndex !== undefined && same(rootVariable(field(each, "left") ?? each), use));
    const types = handles.flatMap((handle) => partsOf(field(declaredType(handle), "type_arguments")));
    return [
      {
        title: `Put the value of ${quoted(origin.text)} in a \`${cell}\``,
        cost,
        price: "conversion",
        edits: [
          ...addImport(origin, path),
          ...types.flatMap((type) => wrap(type, `${cell}<`, ">")),
          ...wrap(content, `${cell}::new(`, ")"),
          ...uses.map((use) => insertAfter(use, isWritten(use) ? write : read)),
        ],
      },
    ];
  },
};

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
    /^(Rc|Arc)$/.test(callTaking(use.parent)?.path?.text ?? "") ||
    methodCallOn(use)?.name.text === "clone" ||
    callTaking(use)?.name.text === "drop"
  );
}
