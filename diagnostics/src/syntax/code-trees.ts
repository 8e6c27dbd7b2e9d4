import type { Span } from "../compiler/problem";
import type { FileTree, SyntaxNode } from "./syntax-trees";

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

/** `net` for `net.rs` and `net/mod.rs`. */
export function moduleNameOf(file: string): string | undefined {
  return /(\w+)(?:[\\/]mod)?\.rs$/.exec(file)?.[1];
}
