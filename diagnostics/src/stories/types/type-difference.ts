import { essenceOf, filledFrom, typeOf, type Type } from "../../syntax/type";
import { drawnTogether } from "../../syntax/type-names";
import { mayBeSame, mayBeSamePath } from "../../syntax/type-queries";
import type { TypePart } from "../story";

/** Types no longer than this are shown whole. */
const FOLD_TYPES_OVER = 44;
const FOLD_PARTS_OVER = 12;

interface Rules {
  /** Lifetimes, paths and holes count as differences. They are tried only when nothing else differs. */
  strict: boolean;
  fold: boolean;
  draw: (text: string) => string;
}

/** The two types cut at the same places, or undefined when they print alike. */
export function typeDifference(expected: Type, found: Type): TypePart[] | undefined {
  const draw = drawnTogether([expected, found]);
  const fold = [expected, found].some((type) => draw(type).length > FOLD_TYPES_OVER);
  for (const strict of [false, true]) {
    const parts = merged(compare(expected, found, { strict, fold, draw }).map((part) => drawn(part, draw)));
    if (parts.some(({ differs }) => differs)) return parts;
  }
  return undefined;
}

function compare(expected: Type, found: Type, rules: Rules): TypePart[] {
  if (alike(expected, found, rules)) return common(expected, found, rules);
  if (sameShape(expected, found, rules)) return pairwise(expected, found, rules);
  const [wrapsFound, wrapsExpected] = [unwrapped(expected, found, rules), unwrapped(found, expected, rules)];
  if (wrapsFound) {
    return [
      differing(wrapsFound.before, ""),
      ...common(wrapsFound.inner, found, rules),
      differing(wrapsFound.after, ""),
    ];
  }
  if (wrapsExpected) {
    return [
      differing("", wrapsExpected.before),
      ...common(expected, wrapsExpected.inner, rules),
      differing("", wrapsExpected.after),
    ];
  }
  const sharedForm = expected.form === found.form ? found.form : undefined;
  const sameCount = expected.parts.length === found.parts.length && found.parts.length > 0;
  const sameContent = sameCount && expected.parts.every((child, at) => alike(child, found.parts[at], rules));
  if (sameContent || (sameCount && sharedForm === "reference")) return pairwise(expected, found, rules);
  if (sharedForm === "tuple") return tuples(expected, found, rules);
  return [differing(expected.text, found.text)];
}

function pairwise(expected: Type, found: Type, rules: Rules): TypePart[] {
  return expected.pieces.flatMap((piece, at) => {
    const [other, child, otherChild] = [found.pieces[at] ?? "", expected.parts[at], found.parts[at]];
    const own = samePiece(piece, other, rules) ? [same(piece, other)] : differingPieces(piece, other);
    return child && otherChild ? [...own, ...compare(child, otherChild, rules)] : own;
  });
}

/** Of `&mut ` and `&`, or `Vec<` and `HashSet<`, the mark that they share is no difference. */
function differingPieces(expected: string, found: string): TypePart[] {
  if (expected.startsWith("&") && found.startsWith("&"))
    return [same("&", "&"), differing(expected.slice(1), found.slice(1))];
  if (expected.endsWith("<") && found.endsWith("<"))
    return [differing(expected.slice(0, -1), found.slice(0, -1)), same("<", "<")];
  return [differing(expected, found)];
}

function tuples(expected: Type, found: Type, rules: Rules): TypePart[] {
  const count = Math.min(expected.parts.length, found.parts.length);
  const startOf = ({ pieces, parts }: Type): Type => typeOf([...pieces.slice(0, count), ""], parts.slice(0, count));
  const [head, otherHead] = [startOf(expected), startOf(found)];
  const rest = (tuple: Type, start: Type): string => tuple.text.slice(start.text.length, -1);
  return [...pairwise(head, otherHead, rules), differing(rest(expected, head), rest(found, otherHead)), same(")", ")")];
}

/** Where `inner` stands in `outer`, as `u8` does in `&Option<u8>`. Only first arguments count as wrapped. */
function unwrapped(outer: Type, inner: Type, rules: Rules): { before: string; inner: Type; after: string } | undefined {
  let before = "";
  for (let tree = outer, child = tree.parts[0]; child; tree = child, child = tree.parts[0]) {
    before += tree.pieces[0];
    if (/[Ff]n\w*\($/.test(before) || (child.form === "hole" && !rules.strict)) break;
    if (alike(child, inner, rules)) {
      return { before, inner: child, after: outer.text.slice(before.length + child.text.length) };
    }
  }
  return undefined;
}

function sameShape(a: Type, b: Type, rules: Rules): boolean {
  return (
    a.pieces.length === b.pieces.length && a.pieces.every((piece, at) => samePiece(piece, b.pieces[at] ?? "", rules))
  );
}

function alike(a: Type, b: Type | undefined, rules: Rules): boolean {
  if (!b) return false;
  if (!rules.strict && [a, b].some(isOpen) && mayBeSame(a, b)) return true;
  return sameShape(a, b, rules) && a.parts.every((child, at) => alike(child, b.parts[at], rules));
}

/** Whether the compiler has not settled the type yet. */
function isOpen({ form, name }: Type): boolean {
  return form === "hole" || name.startsWith("{");
}

function samePiece(a: string, b: string, { strict }: Rules): boolean {
  return strict ? a === b : essenceOf(a) === essenceOf(b) && mayBeSamePath(pathIn(a), pathIn(b));
}

function pathIn(piece: string): string {
  return /^\w+::[\w:]+/.exec(piece)?.[0] ?? "";
}

function common(expected: Type, found: Type, { fold, draw }: Rules): TypePart[] {
  const [{ text, pieces }, other] = [filledFrom(expected, found), filledFrom(found, expected)];
  const [head = "", tail = ""] = pieces.length > 1 ? [pieces[0], pieces.at(-1)] : [text];
  const inside = draw(text.slice(head.length, text.length - tail.length));
  if (!fold || draw(text) !== draw(other.text) || inside.length <= FOLD_PARTS_OVER) return [same(text, other.text)];
  return [same(head, head), { ...same("…", "…"), folded: inside }, same(tail, tail)];
}

function same(expected: string, found: string): TypePart {
  return { expected, found, differs: false };
}

function differing(expected: string, found: string): TypePart {
  return { expected, found, differs: true };
}

/** A difference is not shortened away. */
function drawn(part: TypePart, draw: Rules["draw"]): TypePart {
  const [expected, found] = [draw(part.expected), draw(part.found)];
  return part.differs && expected === found ? part : { ...part, expected, found };
}

function merged(parts: readonly TypePart[]): TypePart[] {
  const result: TypePart[] = [];
  for (const part of parts.filter(({ expected, found }) => expected || found)) {
    const last = result.at(-1);
    const joins = (other: TypePart): boolean => !other.folded && (other.differs || other.expected === other.found);
    if (last && last.differs === part.differs && joins(last) && joins(part)) {
      result[result.length - 1] = { ...last, expected: last.expected + part.expected, found: last.found + part.found };
    } else result.push(part);
  }
  return result;
}
