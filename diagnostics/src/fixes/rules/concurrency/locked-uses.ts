import type { Edit } from "../../../compiler/problem";
import { freshName } from "../../../syntax/bindings";
import { calleesOf, methodCallOn } from "../../../syntax/calls";
import { hasSuffix, insertLineAfter, replace, wrap } from "../../../syntax/edit-builders";
import { callsIn } from "../../../syntax/effects";
import { contains, descendants, isField } from "../../../syntax/navigation";
import {
  commonBlock,
  insertStatementAbove,
  isTail,
  statementOf,
  statementsFrom,
} from "../../../syntax/statement-moves";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { mayChange, MUTEX, throughCell } from "../borrows/cells";

const WAITS = /^(sleep\w*|recv\w*|send|join|wait\w*|lock|park\w*|yield_now|spin_loop|spawn\w*)$/;

export interface Locking {
  edits: Edit[];
  doubt?: string;
}

/**
 * Makes the uses in one thread's code go through the lock. Uses that belong together take it once, since between two
 * turns of a lock another thread may get in.
 * @param guard the name for a guard that is kept
 */
export function lockedUses(
  trees: SyntaxTrees,
  body: SyntaxNode,
  uses: readonly SyntaxNode[],
  guard: string,
): Locking | undefined {
  const [first, last] = [uses[0], uses.at(-1)];
  if (!first || !last) return { edits: [] };
  const once = uses.length > 1 || first.type === "string_literal" ? lockedOnce(trees, body, uses, guard) : undefined;
  if (once) return { edits: once };
  if (uses.some(({ type }) => type === "string_literal")) return undefined;
  const written = uses.filter((use) => mayChange(trees, use));
  const isMixed = written.length > 0 && written.length < uses.length;
  const doubt = isMixed
    ? `another thread may change \`${first.text}\` between this one's reading and its writing`
    : undefined;
  const ahead = uses.length === 1 ? computedAhead(trees, first) : { before: [], after: [] };
  return {
    edits: [...ahead.before, ...uses.flatMap((use) => throughCell(trees, use, uses, MUTEX)), ...ahead.after],
    doubt,
  };
}

function mayWait(trees: SyntaxTrees, code: SyntaxNode): boolean {
  const isSlow = callsIn(code).some(
    (call) => WAITS.test(call.name.text) || (!call.receiver && calleesOf(trees, call).length > 0),
  );
  return isSlow || descendants(code, "await_expression", "loop_expression", "while_expression").length > 0;
}

function lockedOnce(
  trees: SyntaxTrees,
  body: SyntaxNode,
  uses: readonly SyntaxNode[],
  guard: string,
): Edit[] | undefined {
  const block = commonBlock(uses[0], uses.at(-1));
  const [first, last] = [statementOf(block, uses[0]), statementOf(block, uses.at(-1))];
  const lock = uses.find(({ type }) => type !== "string_literal")?.text ?? guard;
  if (!first || !last || !contains(body, block) || statementsFrom(first, last).some((each) => mayWait(trees, each)))
    return undefined;
  if (lock !== guard && uses.some(({ type }) => type === "string_literal")) return undefined;
  const isNeededBelow =
    !isTail(last) &&
    statementsFrom(last)
      .slice(1)
      .some((each) => mayWait(trees, each));
  const mutability = uses.some((use) => mayChange(trees, use)) ? "mut " : "";
  return [
    insertStatementAbove(first, `let ${mutability}${guard} = ${lock}.lock().unwrap();`),
    ...uses
      .filter(({ type }) => type !== "string_literal")
      .map((use) => replace(use, hasSuffix(use) ? guard : `*${guard}`)),
    ...(isNeededBelow ? [insertLineAfter(last, `drop(${guard});`)] : []),
  ];
}

/** In `results.push(work(n))` the lock is taken first, and the threads would do their work one at a time. */
function computedAhead(trees: SyntaxTrees, use: SyntaxNode): { before: Edit[]; after: Edit[] } {
  const call = methodCallOn(use);
  const slow = call?.args.find((argument) => argument.type !== "closure_expression" && mayWait(trees, argument));
  const whole = call?.node.parent?.type === "expression_statement" ? call.node.parent : call?.node;
  if (!slow || !whole) return { before: [], after: [] };
  const name = freshName("value", slow);
  const line = `let ${name} = ${slow.text};`;
  if (whole.parent?.type === "block")
    return { before: [insertStatementAbove(whole, line)], after: [replace(slow, name)] };
  const [opening, ...closing] = isField(whole, "body") ? wrap(whole, `{ ${line} `, " }") : [];
  return opening ? { before: [opening], after: [replace(slow, name), ...closing] } : { before: [], after: [] };
}
