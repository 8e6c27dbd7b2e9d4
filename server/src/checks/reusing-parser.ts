import type { Edit, ParseCallback, Parser, Point, Tree } from "web-tree-sitter";

/** A smaller text parses in a few milliseconds anyway. */
const SMALLEST_KEPT = 8000;
const MOST_KEPT_CHARACTERS = 500_000;
const START: Point = { row: 0, column: 0 };

interface Parsed {
  text: string;
  tree: Tree;
}

/** A kept tree, and how much of its text a new text shares at either end. */
interface Likeness extends Parsed {
  head: number;
  tail: number;
}

/**
 * A parser that starts from the most similar of the last few trees. Each candidate's text is parsed, and
 * differs from the last in a line or two; on a large file a whole parse takes a fifth as long as a trial.
 */
export function reusingParser(parser: Parser): Parser {
  const kept: Parsed[] = [];
  const forget = (index: number): void => kept.splice(index, 1)[0]?.tree.delete();
  const parse: Parser["parse"] = (input, oldTree, options) => {
    const text = typeof input === "string" ? input : (input(0, START) ?? "");
    if (oldTree || options || text.length < SMALLEST_KEPT) return parser.parse(input, oldTree, options);
    const [nearest] = kept.map((old) => likenessOf(old, text)).sort((a, b) => b.head + b.tail - a.head - a.tail);
    const isNear = nearest && nearest.head + nearest.tail > text.length / 2;
    const tree = (isNear ? parseFrom(parser, nearest, input, text) : undefined) ?? parser.parse(input);
    if (isNear) forget(kept.findIndex((old) => old.tree === nearest.tree));
    if (tree) kept.push({ text, tree: tree.copy() });
    while (kept.reduce((sum, old) => sum + old.text.length, 0) > MOST_KEPT_CHARACTERS) forget(0);
    return tree;
  };
  return Object.assign(Object.create(parser) as Parser, { parse });
}

function likenessOf(old: Parsed, text: string): Likeness {
  const shorter = Math.min(old.text.length, text.length);
  let head = 0;
  while (head < shorter && old.text.charCodeAt(head) === text.charCodeAt(head)) head++;
  let tail = 0;
  while (
    tail < shorter - head &&
    old.text.charCodeAt(old.text.length - 1 - tail) === text.charCodeAt(text.length - 1 - tail)
  )
    tail++;
  return { ...old, head, tail };
}

/** Undefined after a syntax error, from which the parser may recover differently than it would on its own. */
function parseFrom(parser: Parser, old: Likeness, input: string | ParseCallback, text: string): Tree | undefined {
  const isSame = old.text === text;
  const base = old.tree.copy();
  if (!isSame) base.edit(editBetween(old, text));
  const tree = isSame || !base.rootNode.hasError ? parser.parse(input, base) : undefined;
  base.delete();
  if (tree && (isSame || !tree.rootNode.hasError)) return tree;
  tree?.delete();
  return undefined;
}

function editBetween(old: Likeness, text: string): Edit {
  const [startIndex, oldEndIndex, newEndIndex] = [old.head, old.text.length - old.tail, text.length - old.tail];
  return {
    startIndex,
    oldEndIndex,
    newEndIndex,
    startPosition: pointAt(text, startIndex),
    oldEndPosition: pointAt(old.text, oldEndIndex),
    newEndPosition: pointAt(text, newEndIndex),
  } as Edit;
}

function pointAt(text: string, index: number): Point {
  const lines = text.slice(0, index).split("\n");
  return { row: lines.length - 1, column: lines.at(-1)?.length ?? 0 };
}
