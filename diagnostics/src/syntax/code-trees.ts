import type { Parser, Tree } from "web-tree-sitter";
import type { Span } from "../compiler/problem";
import type { Sources } from "../compiler/sources";
import { spellMacrosAsCalls } from "./macro-calls";
import { SyntaxTrees, type SyntaxNode } from "./syntax-trees";

interface FileTree extends Tree {
  file: string;
  source: string;
}

/**
 * The trees that fix rules read. Each node knows its file, and `println!(..)`, `vec![..]` and their kin are
 * `call_expression`s with real arguments, whose function has the text `println!`.
 */
export class CodeTrees extends SyntaxTrees {
  private readonly fileTrees = new Map<string, FileTree | null>();

  constructor(
    private readonly rust: Parser,
    sources: Sources,
  ) {
    super(rust, sources);
  }

  override root(file: string): SyntaxNode | null {
    if (!this.fileTrees.has(file)) this.fileTrees.set(file, this.parse(file));
    return this.fileTrees.get(file)?.rootNode ?? null;
  }

  override dispose(): void {
    for (const tree of this.fileTrees.values()) tree?.delete();
    this.fileTrees.clear();
  }

  private parse(file: string): FileTree | null {
    const source = this.sources.read(file);
    if (source === undefined) return null;
    // A node's text is read through this callback later, and must then be what the user wrote.
    let shown = spellMacrosAsCalls(source);
    const tree = this.rust.parse((index) => shown.slice(index));
    shown = source;
    return tree && Object.assign(tree, { file, source });
  }
}

/** No node may outlive `use`. */
export function withCodeTrees<T>(parser: Parser, sources: Sources, use: (trees: CodeTrees) => T): T {
  const trees = new CodeTrees(parser, sources);
  try {
    return use(trees);
  } finally {
    trees.dispose();
  }
}

export function fileOf(node: SyntaxNode): string {
  return (node.tree as FileTree).file;
}

/** The whole text of the node's file. */
export function sourceOf(node: SyntaxNode): string {
  return (node.tree as FileTree).source;
}

export function spanOf(node: SyntaxNode): Span {
  return { file: fileOf(node), start: node.startIndex, end: node.endIndex };
}
