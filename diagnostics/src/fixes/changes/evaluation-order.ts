import type { Span } from "../../compiler/problem";
import { startOfStatement } from "../../syntax/loose/expressions";
import { openersOf, stretch, tokensIn, type Linked, type Stretch } from "../../syntax/loose/linked-tokens";
import type { LooseCode } from "../../syntax/loose/loose-code";
import { leadUpTo } from "../../syntax/loose/surroundings";
import { acts, dependOnOrder, leaves } from "./effects";
import { between, rewrite, type Option, type Piece, type Rewrite } from "./mending";

/** A value of a call or a literal, and where it goes: to a new position, or nowhere. */
export interface Operand {
  value: Stretch;
  name: string;
  to: number | undefined;
}

/**
 * The ways to put values in another order, or to drop some, while what they do still happens in the old order.
 * @param whole the call or the literal, with its receiver
 * @param build gives the new list, from what stands for each value
 */
export function keepingOrder(
  whole: Stretch,
  operands: readonly Operand[],
  build: (pieceFor: (value: Stretch) => Piece) => Rewrite[],
  code: LooseCode,
): Option[] {
  const plain = build((value) => value);
  const early = mustComeFirst(operands, code);
  if (early.length === 0) {
    // The borrow checker can mind the order too: `f(v.len(), &mut v)`.
    const passed = operands.filter((one, at) => operands.slice(at + 1).some((other) => overtakes(other, one)));
    const isBorrow = ({ value }: Operand): boolean => value.first.text === "&" || value.first === value.last;
    const computed = passed.filter((operand) => !isBorrow(operand));
    const sharesName = computed.some(({ value }) =>
      operands.some((other) => isBorrow(other) && tokensIn(value).some(({ text }) => text === other.value.last.text)),
    );
    return [{ rewrites: plain }, ...(sharesName ? [{ rewrites: hoisted(whole, computed, build, code) }] : [])];
  }
  const shown = code.textOf(early[0]?.value ?? whole).replace(/\s+/g, " ");
  const doubt = `\`${shown}\` is now evaluated ${early[0]?.to === undefined ? "no more" : "later"}`;
  const receiver = operands[0]?.value.first.opener?.previous?.previous;
  const isBlocked = receiver?.text === "." && receiver.previous && acts(stretch(whole.first, receiver.previous), code);
  return [...(isBlocked ? [] : [{ rewrites: hoisted(whole, early, build, code) }]), { rewrites: plain, doubt }];
}

function overtakes(later: Operand, earlier: Operand): boolean {
  return later.to !== undefined && earlier.to !== undefined && later.to < earlier.to;
}

function mustComeFirst(operands: readonly Operand[], code: LooseCode): Operand[] {
  const early: Operand[] = [];
  for (const [at, operand] of [...operands.entries()].reverse()) {
    const { value, to } = operand;
    const isAhead = (other: Operand): boolean => early.includes(other) || overtakes(other, operand);
    const isNeeded =
      to === undefined
        ? acts(value, code) || leaves(value)
        : operands.slice(at + 1).some((other) => isAhead(other) && dependOnOrder(value, other.value, code));
    if (isNeeded) early.unshift(operand);
  }
  return early;
}

function hoisted(
  whole: Stretch,
  early: readonly Operand[],
  build: (pieceFor: (value: Stretch) => Piece) => Rewrite[],
  code: LooseCode,
): Rewrite[] {
  const taken = namesAround(whole.first);
  const names = new Map(early.map(({ value, name, to }) => [value, to === undefined ? "_" : freshName(name, taken)]));
  const statement = leadsStatement(whole.first);
  const separator = statement ? lineBreakBefore(statement, code) : " ";
  const lets = [...names].flatMap(([value, name]) => [`let ${name} = `, value, ";", separator]);
  const list = build((value) => names.get(value) ?? value);
  if (statement) return [rewrite(statement, ...lets, statement), ...list];
  const isContinued = !/^[,;)\]}]$/.test(whole.last.next?.text ?? ";");
  return [rewrite(whole, isContinued ? "({ " : "{ ", ...lets, whole, isContinued ? " })" : " }"), ...list];
}

/** The statement's first token, if nothing in it runs before this one. */
function leadsStatement(first: Linked): Linked | undefined {
  const start = startOfStatement(first);
  const lead = leadUpTo(first).map(({ text }) => text);
  const isInBlock = !first.opener || first.opener.text === "{";
  const isFirst = lead.length === 0 || lead.join() === "return" || (lead[0] === "let" && lead.at(-1) === "=");
  return isInBlock && isFirst && first.opener?.previous?.text !== "!" ? start : undefined;
}

function lineBreakBefore(token: Linked, code: LooseCode): Piece {
  const gap: Span = between(token, token.previous?.end ?? token.start, token.start);
  const lineStart = code.textOf(gap).lastIndexOf("\n");
  return lineStart < 0 ? " " : between(token, gap.start + lineStart, token.start);
}

/** The words of the outermost block, less those that can only be fields or methods. */
export function namesAround(token: Linked): Set<string> {
  const block = openersOf(token).findLast(({ text }) => text === "{");
  const start = block ? startOfStatement(block) : token;
  const tokens = tokensIn(stretch(start, block?.partner ?? token));
  return new Set(tokens.filter(({ previous }) => previous?.text !== ".").map(({ text }) => text));
}

/** It is added to `taken`. */
export function freshName(wanted: string, taken: Set<string>): string {
  const stem = /^\p{Ll}\w*$/u.test(wanted.replace(/^_+/, "")) ? wanted.replace(/^_+/, "") : "value";
  let name = stem;
  for (let number = 2; taken.has(name); number++) name = `${stem}_${number}`;
  taken.add(name);
  return name;
}
