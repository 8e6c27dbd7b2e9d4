import { parseTOML, type AST } from "toml-eslint-parser";

/** A key with its value, and all the keys that lead to it, whether a header, dots or braces give them. */
export interface Pair {
  path: string[];
  node: AST.TOMLKeyValue;
}

export interface Header {
  path: string[];
  node: AST.TOMLTable;
}

/** A TOML text with the place of everything in it. Throws on text that is no TOML. */
export class TomlDocument {
  /** In text order, each before those in its braces. */
  readonly pairs: Pair[] = [];
  readonly headers: Header[] = [];
  private readonly comments: AST.Comment[];

  constructor(readonly text: string) {
    const program = parseTOML(text, { tomlVersion: "1.1" });
    this.comments = program.comments;
    for (const node of program.body[0].body) {
      if (node.type === "TOMLKeyValue") this.collect(node, []);
      else {
        const path = node.resolvedKey.map(String);
        this.headers.push({ path, node });
        for (const pair of node.body) this.collect(pair, path);
      }
    }
  }

  pairAt(path: readonly string[]): Pair | undefined {
    return this.pairs.find((pair) => isSamePath(pair.path, path));
  }

  headerAt(path: readonly string[]): Header | undefined {
    return this.headers.find((header) => isSamePath(header.path, path));
  }

  /** The pairs that are written in this table itself: not in braces or under a header further down. */
  pairsIn(table: readonly string[]): Pair[] {
    return this.pairs.filter(
      ({ path, node }) =>
        path.length > table.length && startsWith(path, table) && path.length - node.key.keys.length <= table.length,
    );
  }

  textOf({ range }: AST.TOMLNode): string {
    return this.text.slice(...range);
  }

  hasCommentIn(start: number, end: number): boolean {
    return this.comments.some(({ range }) => range[0] < end && start < range[1]);
  }

  lineStart(offset: number): number {
    return offset === 0 ? 0 : this.text.lastIndexOf("\n", offset - 1) + 1;
  }

  lineEnd(offset: number): number {
    const end = this.text.indexOf("\n", offset);
    return end < 0 ? this.text.length : end;
  }

  /** The start of the line, or of the comment lines that stand directly above it and so belong to it. */
  startWithComments(offset: number): number {
    let start = this.lineStart(offset);
    while (start > 0 && /^\s*#/.test(this.text.slice(this.lineStart(start - 1), start)))
      start = this.lineStart(start - 1);
    return start;
  }

  /** Undefined unless only spaces stand before the offset on its line. */
  indentationAt(offset: number): string | undefined {
    const lead = this.text.slice(this.lineStart(offset), offset);
    return lead.trim() === "" ? lead : undefined;
  }

  /** A string in the quotes that this document uses most. */
  quoted(value: string): string {
    const strings = this.pairs.map(({ node }) => this.text[node.value.range[0]]);
    const count = (quote: string): number => strings.filter((first) => first === quote).length;
    return count("'") > count('"') && !value.includes("'") ? `'${value}'` : JSON.stringify(value);
  }

  private collect(node: AST.TOMLKeyValue, above: readonly string[]): void {
    const path = [...above, ...node.key.keys.map((key) => (key.type === "TOMLBare" ? key.name : key.value))];
    this.pairs.push({ path, node });
    if (node.value.type === "TOMLInlineTable") for (const inner of node.value.body) this.collect(inner, path);
  }
}

export function startsWith(path: readonly string[], start: readonly string[]): boolean {
  return start.every((key, at) => path[at] === key);
}

function isSamePath(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && startsWith(a, b);
}

export function keyText(...keys: readonly string[]): string {
  return keys.map((key) => (/^[\w-]+$/.test(key) ? key : JSON.stringify(key))).join(".");
}
