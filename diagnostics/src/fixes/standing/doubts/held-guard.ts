import { undoingEdits } from "../../../compiler/compose-edits";
import type { Span } from "../../../compiler/problem";
import { bindingOf, usesOf } from "../../../syntax/bindings";
import { asCall, calleesOf, callTaking, methodCallOn, type Call } from "../../../syntax/calls";
import {
  ancestors,
  closest,
  descendants,
  distinctNodes,
  enclosingFunction,
  enclosingStatement,
  field,
  isField,
  same,
} from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { Doubt } from "../revision";

const ACQUIRES = /^(try_)?(borrow|borrow_mut|lock|read|write)$/;
const SHARES = /^(try_)?(borrow|read)$/;
const MENTIONS_GUARD = /\.(borrow|borrow_mut|lock|read|write)\(\)/;

/** A `RefCell` or a lock is taken while a guard for it still lives. The compiler accepts that; the program panics or hangs. */
export const heldGuard: Doubt = (revision) => {
  const { edits, before } = revision;
  const functions = functionsAt(before, edits);
  if (![...functions, ...edits].some(({ text }) => MENTIONS_GUARD.test(text))) return undefined;
  const known = functions.flatMap((each) => clashesIn(before, each));
  const clashes = functionsAt(revision.after, undoingEdits(before.sources, edits)).flatMap((each) =>
    clashesIn(revision.after, each),
  );
  const fresh = clashes.find((cell) => count(clashes, cell) > count(known, cell));
  return fresh && `\`${fresh}\` may still be borrowed or locked when it is needed again, which panics or hangs`;
};

function count(cells: readonly string[], cell: string): number {
  return cells.filter((other) => other === cell).length;
}

function functionsAt(trees: SyntaxTrees, spans: readonly Span[]): SyntaxNode[] {
  return distinctNodes(spans.map((span) => enclosingFunction(trees.nodeAt(span))));
}

function callsIn(node: SyntaxNode): Call[] {
  return descendants(node, "call_expression").flatMap((call) => asCall(call) ?? []);
}

function acquisitionsIn(node: SyntaxNode): Call[] {
  return callsIn(node).filter(({ name, receiver, args }) => receiver && args.length === 0 && ACQUIRES.test(name.text));
}

/** The cell or lock of each pair of acquisitions that overlap. */
function clashesIn(trees: SyntaxTrees, body: SyntaxNode): string[] {
  return acquisitionsIn(body).flatMap((first) => {
    const cell = first.receiver?.text ?? "";
    const end = endOfGuard(first);
    const excludes = ({ name }: Call): boolean => !SHARES.test(first.name.text) || !SHARES.test(name.text);
    const isMeanwhile = ({ node }: Call): boolean =>
      node.endIndex > first.node.endIndex && node.startIndex < end && same(ownClosure(node), ownClosure(first.node));
    const direct = acquisitionsIn(body).filter((other) => other.receiver?.text === cell && isMeanwhile(other));
    const called = callsIn(body)
      .filter(isMeanwhile)
      .flatMap((call) => acquiredBy(trees, call, cell));
    return [...direct, ...called].filter(excludes).map(() => cell);
  });
}

function ownClosure(node: SyntaxNode): SyntaxNode | null {
  const closure = closest(node, "closure_expression", "async_block");
  return closure && /^(async )?move\b/.test(closure.text) ? closure : enclosingFunction(node);
}

/** What one of the user's functions acquires, of a cell that it is given or that is a field of its receiver. */
function acquiredBy(trees: SyntaxTrees, call: Call, cell: string): Call[] {
  const isPassed = call.args.some(({ text }) => text.replace(/^&/, "") === cell);
  const asOwn =
    call.receiver && cell.startsWith(`${call.receiver.text}.`) ? cell.replace(call.receiver.text, "self") : cell;
  return calleesOf(trees, call)
    .flatMap(acquisitionsIn)
    .filter(({ receiver }) => isPassed || (receiver?.text === asOwn && /^(self\.|\p{Lu})/u.test(asOwn)));
}

/** The offset at which the guard is dropped. */
function endOfGuard({ node }: Call): number {
  let guard = node;
  for (let outer = opened(guard); outer; outer = opened(guard)) guard = outer;
  const holder = holderOf(guard);
  if (holder) {
    const dropped = usesOf(holder).find((use) => callTaking(use)?.name.text === "drop");
    return dropped?.startIndex ?? closest(holder, "block")?.endIndex ?? guard.endIndex;
  }
  // The temporaries of a condition end with it; those of a `match` or a loop's subject last through the body.
  for (let part: SyntaxNode | null = guard; part && part.type !== "block"; part = part.parent) {
    if (isField(part, "condition") && !part.type.startsWith("let_")) return part.endIndex;
    if (part.parent?.type === "match_arm") return part.endIndex;
  }
  return enclosingStatement(guard)?.endIndex ?? guard.endIndex;
}

function opened(node: SyntaxNode): SyntaxNode | null {
  const call = methodCallOn(node);
  if (call && /^(unwrap|expect)$/.test(call.name.text)) return call.node;
  return /^(try|await)_expression$/.test(node.parent?.type ?? "") ? node.parent : null;
}

function holderOf(guard: SyntaxNode): SyntaxNode | null {
  const { parent } = guard;
  if (parent?.type === "assignment_expression" && isField(guard, "right")) return bindingOf(field(parent, "left"));
  // A borrow of a part of the guard keeps the guard for as long as a variable would.
  const borrow = ancestors(parent).find(({ type }) => !/^(field|index|unary)_expression$/.test(type));
  const owner = borrow?.type === "reference_expression" ? borrow.parent : parent;
  const pattern = owner?.type === "let_declaration" ? field(owner, "pattern") : null;
  return pattern?.type === "identifier" ? pattern : null;
}
