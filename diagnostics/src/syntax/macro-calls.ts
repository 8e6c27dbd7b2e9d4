import { applyChanges, type Change } from "../compiler/edits";
import type { Node as SyntaxNode } from "web-tree-sitter";
import { offsetsOfMarks } from "./tokens";

/** Macros whose arguments are ordinary expressions. */
const TAKES_EXPRESSIONS =
  /(?<![\p{ID_Continue}#])(e?print(ln)?|write(ln)?|format(_args)?|panic|todo|unimplemented|unreachable|(debug_)?assert(_eq|_ne)?|vec|dbg|pin|(try_)?join|anyhow|bail|ensure|trace|debug|info|warn|error)$/u;
const LONGEST_NAME = 20;

/**
 * A text of the same length in which such macros are spelled as calls: `vec![0; n]` becomes `vec_(0, n)`.
 * The grammar reads a macro's arguments as loose tokens, and very many errors sit there.
 */
export function spellMacrosAsCalls(text: string): string {
  const changes: Change[] = [];
  const respell = (at: number, mark: string): void => void changes.push({ start: at, end: at + 1, text: mark });
  const openedList: boolean[] = [];
  const marks = offsetsOfMarks(text, "()[]{};!");
  marks.forEach((at, index) => {
    const mark = text.charAt(at);
    if ("([{".includes(mark)) {
      const bang = marks[index - 1] ?? 0;
      const isCall =
        text[bang] === "!" &&
        mark !== "{" &&
        text.slice(bang + 1, at).trim() === "" &&
        TAKES_EXPRESSIONS.test(text.slice(Math.max(0, bang - LONGEST_NAME), bang));
      if (isCall) respell(bang, "_");
      if (isCall && mark === "[") respell(at, "(");
      openedList.push(isCall && mark === "[");
    } else if (")]}".includes(mark)) {
      if (openedList.pop()) respell(at, ")");
    } else if (mark === ";" && openedList.at(-1)) respell(at, ",");
  });
  return applyChanges(text, changes);
}

/** `println` for a call of `println!`, whether it was read as a call or as tokens; otherwise null. */
export function macroNameOf(node: SyntaxNode | null | undefined): string | null {
  if (node?.type === "macro_invocation") return node.childForFieldName("macro")?.text.split("::").at(-1) ?? null;
  const callee = node?.type === "call_expression" ? node.childForFieldName("function")?.text : undefined;
  return callee?.endsWith("!") ? (callee.slice(0, -1).split("::").at(-1) ?? null) : null;
}

/** The variables that a format string names, as `x` in `"{x:?}"`, with their offsets in the file. */
export function formatCaptures(literal: SyntaxNode): { name: string; start: number; end: number }[] {
  const list = literal.parent;
  if (list?.type !== "token_tree" && macroNameOf(list?.parent) === null) return [];
  return [...literal.text.matchAll(/\{\{|\{([\p{L}_][\p{L}\d_]*)[:}]/gu)].flatMap((match) => {
    const start = literal.startIndex + match.index + 1;
    return match[1] ? [{ name: match[1], start, end: start + match[1].length }] : [];
  });
}
