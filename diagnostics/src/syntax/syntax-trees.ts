import type { Node, Parser, Tree } from "web-tree-sitter";
import type { Texts } from "../compiler/edits";
import type { Span } from "../compiler/problem";
import { withChanges, type Sources } from "../compiler/sources";
import { isManifest } from "../project/manifest/manifest";
import { spellMacrosAsCalls } from "./macro-calls";

export type SyntaxNode = Node;

export interface FileTree extends Tree {
  file: string;
  source: string;
  answers: Map<string, unknown>;
}

/** Keeps the answer to a question about a whole file, which every rule would ask again for every error. */
export function oncePerFile<T>(node: SyntaxNode, question: string, answer: () => T): T {
  const { answers } = node.tree as Partial<FileTree>;
  return answers ? remembered(answers, question, answer) : answer();
}

function remembered<T>(answers: Map<string, unknown>, question: string, answer: () => T): T {
  if (!answers.has(question)) answers.set(question, answer());
  return answers.get(question) as T;
}

/**
 * The user's code, with each file parsed once. Node indexes are offsets into the clean text, like spans.
 * `println!(..)`, `vec![..]` and their kin are `call_expression`s with real arguments, whose function is `println!`.
 */
export class SyntaxTrees {
  private readonly trees = new Map<string, FileTree | null>();
  private readonly answers = new Map<string, unknown>();

  constructor(
    private readonly parser: Parser,
    readonly sources: Sources,
  ) {}

  root(file: string): SyntaxNode | null {
    if (!this.trees.has(file)) this.trees.set(file, this.parse(file));
    return this.trees.get(file)?.rootNode ?? null;
  }

  /** The smallest named node that covers the span. */
  nodeAt(span: Span | null | undefined): SyntaxNode | null {
    return (span && this.root(span.file)?.namedDescendantForIndex(span.start, span.end)) ?? null;
  }

  textOf(span: Span): string {
    return this.sources.read(span.file)?.slice(span.start, span.end) ?? "";
  }

  /** Like `oncePerFile`, for a question about all files. */
  once<T>(question: string, answer: () => T): T {
    return remembered(this.answers, question, answer);
  }

  /** The code with some files replaced. These trees are disposed of apart. */
  withChanges(changed: Texts): SyntaxTrees {
    return new SyntaxTrees(this.parser, withChanges(this.sources, changed));
  }

  dispose(): void {
    for (const tree of this.trees.values()) tree?.delete();
    this.trees.clear();
    this.answers.clear();
  }

  private parse(file: string): FileTree | null {
    const source = this.sources.read(file);
    if (source === undefined || isManifest(file)) return null;
    // A node's text is read through this callback later, and must then be what the user wrote.
    let shown = spellMacrosAsCalls(source);
    const tree = this.parser.parse((index) => shown.slice(index));
    shown = source;
    return tree && Object.assign(tree, { file, source, answers: new Map() });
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

/** Trees that last until the caller next waits, so that a loop over many errors parses each file once. */
export function briefTrees(parser: Parser): (sources: Sources) => SyntaxTrees {
  const open = new Map<Sources, SyntaxTrees>();
  return (sources) => {
    const known = open.get(sources);
    if (known) return known;
    const trees = new SyntaxTrees(parser, sources);
    open.set(sources, trees);
    void Promise.resolve().then(() => {
      open.delete(sources);
      trees.dispose();
    });
    return trees;
  };
}
