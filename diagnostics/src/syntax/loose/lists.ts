import { endOfGroup, isOpener, otherAngle, stretch, type Linked, type Stretch } from "./linked-tokens";

/** What stands between two commas. */
export interface Entry extends Stretch {
  /** Its first token after any attributes. */
  head: Linked;
}

export interface List {
  open: Linked;
  close: Linked;
  entries: Entry[];
}

const BEFORE_OPERAND = /^([,=:&]|=>|move|mut|async|return)$/;

/**
 * The arguments, fields or parameters between a pair of brackets.
 * @param holdsTypes says that every `<` opens generics, as in a signature
 */
export function listAt(open: Linked | undefined, holdsTypes = false): List | undefined {
  const close = open?.text === "<" ? otherAngle(open) : open?.partner;
  if (!open || !close || close.start < open.start) return undefined;
  const entries: Entry[] = [];
  let first = open.next;
  while (first && first.start < close.start) {
    const last = endOfEntry(first, close, holdsTypes || open.text === "<");
    entries.push({ ...stretch(first, last), head: pastAttributes(first) });
    first = last.next?.next;
  }
  return { open, close, entries };
}

function endOfEntry(first: Linked, close: Linked, holdsTypes: boolean): Linked {
  let isInType = holdsTypes;
  for (let token = first; ;) {
    const before = token.previous?.text ?? "";
    const startsOperand = isOpener(before) || BEFORE_OPERAND.test(before);
    if (token.text === "as" || token.text === "->") isInType = true;
    else if (!holdsTypes && token.kind === "mark" && !/^(::|[&*<])$/.test(token.text)) isInType = false;
    let last = endOfGroup(token);
    if (token.text === "<" && (isInType || startsOperand || before === "::")) last = otherAngle(token) ?? token;
    if (token.text === "|" && startsOperand && !holdsTypes) last = closingBar(token) ?? token;
    if (!last.next || last.next.start >= close.start || last.next.text === ",") return last;
    token = last.next;
  }
}

/** Where a closure's parameters end. */
export function closingBar(bar: Linked): Linked | undefined {
  let token = bar.next;
  while (token && token.opener === bar.opener && token.text !== "|") token = endOfGroup(token).next;
  return token?.text === "|" ? token : undefined;
}

function pastAttributes(first: Linked): Linked {
  const after = first.text === "#" && first.next?.text === "[" ? first.next.partner?.next : undefined;
  return after ? pastAttributes(after) : first;
}

/** The list that follows a name, past any generics: the `(1)` of `f::<u8>(1)` or of `fn f<T>(1)`. */
export function listAfter(name: Linked, bracket: "(" | "{", holdsTypes = false): List | undefined {
  const open = pastGenerics(name, holdsTypes).next;
  return open?.text === bracket ? listAt(open, holdsTypes) : undefined;
}

/** The last token of `name::<T>`, or in a type, of `name<T>`. */
export function pastGenerics(name: Linked, isType = false): Linked {
  const angle = name.next?.text === "::" ? name.next.next : isType && name.next;
  return (angle && angle.text === "<" && otherAngle(angle)) || name;
}
