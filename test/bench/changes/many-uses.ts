import { applyChanges } from "../../../diagnostics/src/compiler/edits";
import type { Edit } from "../../../diagnostics/src/compiler/problem";
import { insertAfter } from "../black-box/tokens";
import { isFunction, type Draft } from "./draft";
import { spanOf, type Code, type Item } from "./items";
import { preambleOf, spanOfField } from "./syntax";

const COPIES = 9;

function holds({ file, node }: Item, edit: Edit) {
  return edit.file === file && edit.start >= node.startIndex && edit.end <= node.endIndex;
}

function copiesOf(caller: Item, code: Code, edits: Edit[]) {
  const { file, node } = caller;
  const start = (preambleOf(node).find(({ type }) => type === "attribute_item") ?? node).startIndex;
  const copies = Array.from({ length: COPIES }, (_, index) => {
    const own = [
      ...edits.filter((edit) => holds(caller, edit)),
      insertAfter(spanOfField(caller, "name"), `_${index + 2}`),
    ];
    const text = applyChanges(code.files.get(file)!.slice(0, node.endIndex), own).slice(start);
    return `\n\n#[allow(dead_code, missing_docs)]\n${text.replace(/^\s*\/\/\/.*\n/gm, "")}`;
  });
  return insertAfter(spanOf(file, node), copies.join(""));
}

/** Each function with a use is followed by copies of itself. Imports, and uses in traits' impls, stay single. */
export function withTenTimesTheUses(draft: Draft, code: Code): Draft {
  const [broken, right] = [new Set(draft.broken), new Set(draft.right)];
  const mends = [...broken, ...right].filter((edit) => broken.has(edit) !== right.has(edit));
  const users = code.items.filter((item) => isFunction(item) && mends.some((edit) => holds(item, edit)));
  const callers = users.filter((item) => item.node.parent!.type !== "block");
  const multiplied = (edits: Edit[]) => [...edits, ...callers.map((caller) => copiesOf(caller, code, edits))];
  return { ...draft, head: multiplied(draft.head), broken: multiplied(draft.broken), right: multiplied(draft.right) };
}
