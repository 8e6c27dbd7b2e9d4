import type { Sources } from "../../../diagnostics/src/compiler/sources";
import type { SyntaxTrees } from "../../../diagnostics/src/syntax/syntax-trees";

/** Trees that last until the caller next waits, so that a loop over many errors parses each file once. */
export function briefTrees(make: (sources: Sources) => SyntaxTrees): (sources: Sources) => SyntaxTrees {
  const open = new Map<Sources, SyntaxTrees>();
  return (sources) => {
    const known = open.get(sources);
    if (known) return known;
    const trees = make(sources);
    open.set(sources, trees);
    queueMicrotask(() => {
      open.delete(sources);
      trees.dispose();
    });
    return trees;
  };
}
