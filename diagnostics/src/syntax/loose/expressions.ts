import {
  endOfGroup,
  isCloser,
  openersOf,
  otherAngle,
  startOfGroup,
  stretch,
  type Linked,
  type Stretch,
} from "./linked-tokens";
import { listAfter, listAt, pastGenerics, type List } from "./lists";

const KEYWORD = /^(if|else|match|while|for|in|let|return|break|mut|ref|move|as|loop|unsafe|async|impl|dyn|where|use)$/;

export function isName(token: Linked | undefined): token is Linked & { kind: "word" } {
  return token?.kind === "word" && !KEYWORD.test(token.text);
}

/** Where `a::B::<T>::name` starts. */
export function startOfPath(name: Linked): Linked {
  const colons = name.previous;
  if (colons?.text === "$") return colons;
  if (colons?.text !== "::") return name;
  const before = colons.previous;
  if (isName(before)) return startOfPath(before);
  const angle = before?.text === ">" ? otherAngle(before) : undefined;
  if (!angle) return colons;
  const generic = angle.previous?.text === "::" ? angle.previous.previous : angle.previous;
  return isName(generic) ? startOfPath(generic) : angle;
}

/** The name before `::name`, past any generics. */
export function qualifierOf(name: Linked): Linked | undefined {
  const before = name.previous?.text === "::" ? name.previous.previous : undefined;
  const angle = before?.text === ">" ? otherAngle(before) : undefined;
  const qualifier = angle?.previous?.text === "::" ? angle.previous.previous : (angle?.previous ?? before);
  return isName(qualifier) ? qualifier : undefined;
}

/** Where the chain `a.b(c)[d]?.name` that ends in this token starts. */
export function startOfChain(last: Linked): Linked {
  if (last.text === "?" && last.previous) return startOfChain(last.previous);
  if (isCloser(last.text)) {
    const open = startOfGroup(last);
    let callee = open.previous;
    if (callee?.text === "!" && isName(callee.previous)) callee = callee.previous;
    else if (callee?.text === ">") callee = otherAngle(callee)?.previous?.previous;
    const continues = isName(callee) || (open.text !== "{" && /^[)\]?]$/.test(callee?.text ?? ""));
    return callee && continues ? startOfChain(callee) : open;
  }
  const start = startOfPath(last);
  return start.previous?.text === "." && start.previous.previous ? startOfChain(start.previous.previous) : start;
}

/** Whether `.name` or `?` can follow the expression without parentheses. */
export function isChain({ first, last }: Stretch): boolean {
  return startOfChain(last) === first && !/^(if|match|unsafe|\{)$/.test(first.text);
}

export interface LooseCall extends Stretch {
  name: Linked;
  args: List;
  isMethod: boolean;
}

/** The call of the function with this name, its receiver included. */
export function callAt(name: Linked): LooseCall | undefined {
  const args = name.previous?.text === "fn" ? undefined : listAfter(name, "(");
  return args && { ...stretch(startOfChain(name), args.close), name, args, isMethod: name.previous?.text === "." };
}

export function pathAt(name: Linked): Stretch {
  return stretch(startOfPath(name), pastGenerics(name));
}

/** The name before the brackets that this token opens, past any generics. */
export function nameBefore(open: Linked): Linked | undefined {
  const before = open.previous;
  const name = before?.text === ">" ? otherAngle(before)?.previous?.previous : before;
  return isName(name) ? name : undefined;
}

/** The first token of the statement or item, at the same depth. */
export function startOfStatement(token: Linked): Linked {
  let first = token;
  for (let before = first.previous; before && before !== token.opener; before = first.previous) {
    if (before.text === ";" || (before.text === "}" && !/^([.?]|else)$/.test(first.text))) break;
    first = startOfGroup(before);
  }
  return first;
}

/** The `use` keyword of the declaration that holds the token. */
export function useAround(token: Linked): Linked | undefined {
  let outer = token;
  while (outer.opener?.text === "{" && /^(::|use|[{,])$/.test(outer.opener.previous?.text ?? "")) outer = outer.opener;
  const before = startOfPath(outer).previous;
  return before?.text === "use" ? before : undefined;
}

/** The macro whose arguments or rules hold the token: `vec`, `macro_rules`. Innermost first. */
export function macrosAround(token: Linked): string[] {
  return openersOf(token).flatMap(({ previous }) => {
    const bang = previous?.text === "!" ? previous : previous?.previous;
    const name = bang?.text === "!" ? bang.previous : undefined;
    return isName(name) && (bang === previous || name.text === "macro_rules") ? [name.text] : [];
  });
}

/** Whether the code is matched against, as far as what follows it shows. */
export function isLoosePattern({ first, last }: Stretch): boolean {
  let after = last.next;
  if (after?.text === "|" && after.next?.text === "|") return false;
  if (after?.text === "|") while (after && !/^(=>|=|if|[,;)\]}])$/.test(after.text)) after = endOfGroup(after).next;
  if (/^(=>|=|in|if|:)$/.test(after?.text ?? "")) return true;
  const open = first.opener;
  if (!open?.partner || !/^[,)\]}]$/.test(after?.text ?? "")) return false;
  if (open.previous?.text === "!" && /matches$/.test(open.previous.previous?.text ?? ""))
    return (listAt(open)?.entries[0]?.end ?? 0) < first.start;
  const isBlock = open.text === "{" && !/^\p{Lu}/u.test(nameBefore(open)?.text ?? "");
  return !isBlock && isLoosePattern(stretch(open, open.partner));
}

/** Whether a struct literal here would be read as the start of a block: `if x == S { a: 1 } {`. */
export function isInCondition(token: Linked): boolean {
  let before = token.previous;
  while (before && before !== token.opener && !/^([;,}]|=>)$/.test(before.text)) {
    if (/^(if|while|match|in)$/.test(before.text)) return true;
    before = startOfGroup(before).previous;
  }
  return false;
}
