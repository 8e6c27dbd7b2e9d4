import type { TypePart } from "../story";
import { essenceOf, filledFrom, isHole, printType, shortType, withoutPaths, type TypeTree } from "./type-tree";

/** Types no longer than this are shown whole. */
const FOLD_TYPES_OVER = 44;
const FOLD_PARTS_OVER = 12;

interface Rules {
  /** Lifetimes, paths and holes count as differences. They are tried only when nothing else differs. */
  strict: boolean;
  fold: boolean;
}

/** The two types cut at the same places, or undefined when they print alike. */
export function typeDifference(expected: TypeTree, found: TypeTree): TypePart[] | undefined {
  const fold = [expected, found].some((tree) => withoutPaths(printType(tree)).length > FOLD_TYPES_OVER);
  for (const strict of [false, true]) {
    const parts = merged(compare(expected, found, { strict, fold }));
    if (parts.some(({ differs }) => differs)) return parts;
  }
  return undefined;
}

function compare(expected: TypeTree, found: TypeTree, rules: Rules): TypePart[] {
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
  const bothAre = (start: RegExp): boolean => [expected, found].every(({ pieces }) => start.test(pieces[0] ?? ""));
  const sameCount = expected.children.length === found.children.length && found.children.length > 0;
  const sameContent = sameCount && expected.children.every((child, at) => alike(child, found.children[at], rules));
  if (sameContent || (sameCount && bothAre(/^&/))) return pairwise(expected, found, rules);
  if (bothAre(/^\($/)) return tuples(expected, found, rules);
  return [differing(printType(expected), printType(found))];
}

function pairwise(expected: TypeTree, found: TypeTree, rules: Rules): TypePart[] {
  return expected.pieces.flatMap((piece, at) => {
    const [other, child, otherChild] = [found.pieces[at] ?? "", expected.children[at], found.children[at]];
    const own = essence(piece, rules) === essence(other, rules) ? [same(piece, other)] : differingPieces(piece, other);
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

function tuples(expected: TypeTree, found: TypeTree, rules: Rules): TypePart[] {
  const count = Math.min(expected.children.length, found.children.length);
  const [head, otherHead] = [expected, found].map(({ pieces, children }) => {
    return { pieces: [...pieces.slice(0, count), ""], children: children.slice(0, count) };
  }) as [TypeTree, TypeTree];
  const rest = (tuple: TypeTree, start: TypeTree): string => printType(tuple).slice(printType(start).length, -1);
  return [...pairwise(head, otherHead, rules), differing(rest(expected, head), rest(found, otherHead)), same(")", ")")];
}

/** Where `inner` stands in `outer`, as `u8` does in `&Option<u8>`. Only first arguments count as wrapped. */
function unwrapped(
  outer: TypeTree,
  inner: TypeTree,
  rules: Rules,
): { before: string; inner: TypeTree; after: string } | undefined {
  let before = "";
  for (let tree = outer, child = tree.children[0]; child; tree = child, child = tree.children[0]) {
    before += tree.pieces[0];
    if (/fn\($/.test(before) || (isHole(child) && !rules.strict)) break;
    if (alike(child, inner, rules)) {
      return { before, inner: child, after: printType(outer).slice(before.length + printType(child).length) };
    }
  }
  return undefined;
}

function sameShape(a: TypeTree, b: TypeTree, rules: Rules): boolean {
  return (
    a.pieces.length === b.pieces.length &&
    a.pieces.every((piece, at) => essence(piece, rules) === essence(b.pieces[at] ?? "", rules))
  );
}

function alike(a: TypeTree, b: TypeTree | undefined, rules: Rules): boolean {
  if (!b) return false;
  if (!rules.strict && (fits(a, b) || fits(b, a))) return true;
  return sameShape(a, b, rules) && a.children.every((child, at) => alike(child, b.children[at], rules));
}

/** Whether a type that is not yet known could be `known`. */
function fits(open: TypeTree, known: TypeTree): boolean {
  const [name, other] = [open.pieces[0], known.pieces[0] ?? ""];
  return (
    isHole(open) ||
    (name === "{integer}" && /^[iu](\d+|size)$/.test(other)) ||
    (name === "{float}" && /^f\d+$/.test(other))
  );
}

function essence(piece: string, { strict }: Rules): string {
  return strict ? piece : essenceOf(piece);
}

function common(expected: TypeTree, found: TypeTree, rules: Rules): TypePart[] {
  const known = [filledFrom(expected, found, /^_$/), filledFrom(found, expected, /^_$/)];
  const [text, other] = known.map((tree) => withoutPaths(printType(tree))) as [string, string];
  const pieces = known[0]?.pieces ?? [];
  const [head = "", tail = ""] = pieces.length > 1 ? [withoutPaths(pieces[0] ?? ""), pieces.at(-1)] : [text];
  const inside = text.slice(head.length, text.length - tail.length);
  if (!rules.fold || text !== other || inside.length <= FOLD_PARTS_OVER) return [same(text, other)];
  return [same(head, head), { ...same("…", "…"), folded: inside }, same(tail, tail)];
}

function same(expected: string, found: string): TypePart {
  return { expected: withoutPaths(expected), found: withoutPaths(found), differs: false };
}

/** Paths stay only where they are the difference. */
function differing(expected: string, found: string): TypePart {
  const isClear = shortType(expected) !== shortType(found);
  return isClear
    ? { expected: shortType(expected), found: shortType(found), differs: true }
    : { expected, found, differs: true };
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
