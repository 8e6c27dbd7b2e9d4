import type { SyntaxNode } from "../../../diagnostics/src/syntax/syntax-trees";

/** The paths in the argument of a `use`, each as its names. */
export function importedPaths(node: SyntaxNode, prefix: string[] = []): string[][] {
  if (node.type === "use_list") return node.namedChildren.flatMap((child) => importedPaths(child, prefix));
  if (node.type !== "scoped_use_list")
    return [[...prefix, ...node.text.split("::")].filter((name, at) => at === 0 || name !== "self")];
  return importedPaths(node.childForFieldName("list")!, [
    ...prefix,
    ...(node.childForFieldName("path")?.text.split("::") ?? []),
  ]);
}
