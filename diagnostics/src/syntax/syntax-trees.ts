import type { Node, Parser, Tree } from "web-tree-sitter";
import type { Span } from "../compiler/problem";
import type { Sources } from "../compiler/sources";

export type SyntaxNode = Node;

/** Parses each file once. Node indexes are offsets into the clean text, like spans. */
export class SyntaxTrees {
  private readonly trees = new Map<string, Tree | null>();

  constructor(
    private readonly parser: Parser,
    readonly sources: Sources,
  ) {}

  root(file: string): SyntaxNode | null {
    if (!this.trees.has(file)) {
      const text = this.sources.read(file);
      this.trees.set(file, text === undefined ? null : this.parser.parse(text));
    }
    return this.trees.get(file)?.rootNode ?? null;
  }

  /** The smallest named node that covers the span. */
  nodeAt(span: Span): SyntaxNode | null {
    return this.root(span.file)?.namedDescendantForIndex(span.start, span.end) ?? null;
  }

  textOf(span: Span): string {
    return this.sources.read(span.file)?.slice(span.start, span.end) ?? "";
  }

  dispose(): void {
    for (const tree of this.trees.values()) tree?.delete();
    this.trees.clear();
  }
}

/** Trees live in WebAssembly memory, which is not collected: no node may outlive `use`. */
export function withSyntaxTrees<T>(parser: Parser, sources: Sources, use: (trees: SyntaxTrees) => T): T {
  const trees = new SyntaxTrees(parser, sources);
  try {
    return use(trees);
  } finally {
    trees.dispose();
  }
}
