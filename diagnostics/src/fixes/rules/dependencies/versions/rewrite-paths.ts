import type { Edit } from "../../../../compiler/problem";
import type { TokenTree } from "../../../../project/dependencies/outline/token-trees";
import type { WrittenPath } from "../../../../project/dependencies/user-file";
import { insertLineAfter, removeFromList } from "../../../../syntax/edit-builders";
import { ancestors, closest } from "../../../../syntax/navigation";
import type { SyntaxTrees } from "../../../../syntax/syntax-trees";

export interface Rewrite {
  path: WrittenPath;
  to: string[];
}

/** Changes only the steps that differ. Paths in one `use` share steps, and give the same edit for those. */
export function rewritePaths(trees: SyntaxTrees, file: string, rewrites: readonly Rewrite[]): Edit[] {
  const edits = rewrites.flatMap((rewrite) => rewritePath(trees, file, rewrite, rewrites.length));
  return [...new Map(edits.map((edit) => [JSON.stringify(edit), edit])).values()];
}

function rewritePath(trees: SyntaxTrees, file: string, { path, to }: Rewrite, together: number): Edit[] {
  const { steps } = path;
  const same = (a: readonly string[], b: readonly string[]): number => {
    const differing = a.slice(0, -1).findIndex((step, at) => step !== b[at] || at >= b.length - 1);
    return differing < 0 ? a.length - 1 : differing;
  };
  const from = steps.map(({ text }) => text);
  const head = same(from, to);
  const tail =
    1 + same(from.slice(head).toReversed().slice(1).concat(""), to.slice(head).toReversed().slice(1).concat(""));
  const [first, next] = [steps[head], steps[steps.length - tail]];
  if (!first || !next) return [];
  const [gone, come] = [steps.slice(head, -tail), to.slice(head, -tail).join("::")];
  const last = gone.at(-1);
  const between = (a: TokenTree, b: TokenTree): string => trees.textOf({ file, start: a.start, end: b.start });
  if (!last) return [{ file, start: next.start, end: next.start, text: `${come}::` }];
  if (!between(first, next).includes("{"))
    return [{ file, start: first.start, end: next.start, text: come && `${come}::` }];
  const leaf = trees.nodeAt({ file, start: next.start, end: next.start + next.text.length });
  const branch = ancestors(leaf).find(({ parent }) => parent?.type === "use_list");
  const isWholeList = branch?.parent?.namedChildCount === together;
  if (isWholeList && come && !between(first, last).includes("{"))
    return [{ file, start: first.start, end: last.start + last.text.length, text: come }];
  const declaration = closest(leaf, "use_declaration");
  if (!branch || !declaration) return [];
  const alias = path.imports === to.at(-1) ? "" : ` as ${path.imports}`;
  const opening = declaration.text.slice(0, declaration.text.indexOf("use "));
  return [removeFromList(branch), insertLineAfter(declaration, `${opening}use ${to.join("::")}${alias};`)];
}
