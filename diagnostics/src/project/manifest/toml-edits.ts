// Changes to a TOML text that only insert, in the style of what stands next to them.
import type { AST } from "toml-eslint-parser";
import type { Change } from "../../compiler/edits";
import { keyText, startsWith, type Pair, type TomlDocument } from "./toml-document";

export function insertion(at: number, text: string): Change {
  return { start: at, end: at, text };
}

export interface NewPair {
  table: readonly string[];
  /** Several for a dotted key. */
  keys: readonly string[];
  value: string;
  /** The key that it follows. Without one it keeps a sorted table sorted, or else comes last. */
  after?: string;
}

/** Adds a pair to a table of any style, and the table if there is none. */
export function addPair(document: TomlDocument, { table, keys, value, after }: NewPair): Change[] {
  const pairs = document.pairsIn(table);
  const nameOf = ({ path }: Pair): string => path[table.length] ?? "";
  const next = after === undefined ? pairs[sortedPlace(pairs.map(nameOf), keys[0] ?? "")] : undefined;
  const neighbour = next ?? pairs.findLast((pair) => nameOf(pair) === after) ?? pairs.at(-1);
  if (!neighbour) return [firstPair(document, table, `${keyText(...keys)} = ${value}`)];
  const { node, path } = neighbour;
  const shared = node.key.keys.slice(0, node.key.keys.length - (path.length - table.length));
  const key = [...shared.map((part) => document.textOf(part)), keyText(...keys)].join(".");
  const line = `${key}${equalsSign(document, pairs, key)}${value}`;
  if (node.parent.type === "TOMLInlineTable") return besideInList(document, node, [line], next !== undefined);
  const indentation = document.indentationAt(node.range[0]) ?? "";
  return next
    ? [insertion(document.startWithComments(node.range[0]), `${indentation}${line}\n`)]
    : [insertion(document.lineEnd(node.range[1]), `\n${indentation}${line}`)];
}

/** Adds strings to an array. A sorted one stays sorted. */
export function addStrings(document: TomlDocument, array: AST.TOMLArray, values: readonly string[]): Change[] {
  const { elements } = array;
  const last = elements.at(-1);
  if (!last) return [insertion(array.range[0] + 1, values.map((value) => document.quoted(value)).join(", "))];
  const present = elements.map((element) => document.textOf(element).slice(1, -1));
  const quote = document.textOf(last).startsWith("'") ? "'" : '"';
  const places = values.map((value) => sortedPlace(present, value));
  return [...new Set(places)].flatMap((place) => {
    const texts = values.filter((_, at) => places[at] === place).map((value) => quote + value + quote);
    return besideInList(document, elements[place] ?? last, texts, place < elements.length);
  });
}

/** Where the name belongs among sorted ones; past the end where they are not sorted, or too few to tell. */
function sortedPlace(names: readonly string[], name: string): number {
  const isSorted = names.length > 1 && names.every((each, at) => (names[at - 1] ?? "") <= each);
  const place = isSorted ? names.findIndex((each) => each > name) : -1;
  return place < 0 ? names.length : place;
}

/** In an array or in braces: on lines of their own, if the neighbour has one. */
function besideInList(
  document: TomlDocument,
  neighbour: AST.TOMLNode,
  texts: readonly string[],
  isBefore: boolean,
): Change[] {
  const [start, end] = neighbour.range;
  const indentation = document.indentationAt(start);
  const rest = /^[ \t]*(,?)[ \t]*(#.*)?$/.exec(document.text.slice(end, document.lineEnd(end)));
  if (indentation === undefined || !rest)
    return [isBefore ? insertion(start, `${texts.join(", ")}, `) : insertion(end, `, ${texts.join(", ")}`)];
  const lines = texts.map((text) => indentation + text).join(",\n");
  if (isBefore) return [insertion(document.startWithComments(start), `${lines},\n`)];
  return rest[1]
    ? [insertion(document.lineEnd(end), `\n${lines},`)]
    : [insertion(end, ","), insertion(document.lineEnd(end), `\n${lines}`)];
}

/** Keeps signs that stand in one column there. */
function equalsSign(document: TomlDocument, pairs: readonly Pair[], key: string): string {
  const leads = pairs.map(({ node }) => document.text.slice(node.range[0], node.value.range[0]));
  const [width, other] = new Set(leads.map((lead) => lead.lastIndexOf("=")));
  const isAligned = other === undefined && leads.some((lead) => / {2}=/.test(lead));
  return `${" ".repeat(isAligned ? Math.max(1, (width ?? 0) - key.length) : 1)}= `;
}

function firstPair(document: TomlDocument, table: readonly string[], line: string): Change {
  const braces = document.pairAt(table)?.node.value;
  if (braces) return insertion(braces.range[0] + 1, ` ${line} `);
  const header = document.headerAt(table);
  if (header) return insertion(document.lineEnd(header.node.range[0]), `\n${line}`);
  const section = `[${keyText(...table)}]\n${line}`;
  const inner = document.headers.find(({ path }) => startsWith(path, table));
  const tests = table.join() === "dependencies" ? document.headerAt(["dev-dependencies"]) : undefined;
  const next = inner ?? tests;
  if (next) return insertion(document.startWithComments(next.node.range[0]), `${section}\n\n`);
  const previous = document.headers.findLast(({ path }) => /^package$|dependencies$/.test(path[0] ?? ""));
  return insertion(document.lineEnd(previous?.node.range[1] ?? document.text.trimEnd().length), `\n\n${section}`);
}
