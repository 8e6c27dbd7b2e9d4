import { splitAtCommas, type TokenTree } from "./token-trees";

/** One name or glob that a `use` brings. */
export interface Import {
  /** Without a closing `self` or `*`. */
  path: TokenTree[];
  /** The name that it gets: the path's last, the one after `as`, or `*`. */
  name: string;
}

/** @param tree what stands between `use` and `;` */
export function importsIn(tree: readonly TokenTree[], above: readonly TokenTree[] = []): Import[] {
  const renaming = tree.findIndex(({ text }) => text === "as");
  const steps = renaming < 0 ? tree : tree.slice(0, renaming);
  const path = [...above, ...steps.filter(({ kind }) => kind === "word")];
  const last = steps.at(-1);
  if (last?.inner) return splitAtCommas(last.inner).flatMap((branch) => importsIn(branch, path));
  if (last?.text === "*") return [{ path, name: "*" }];
  if (last?.text === "self" && path.length > 1) path.pop();
  const name = (renaming < 0 ? path.at(-1) : tree[renaming + 1])?.text;
  return name === undefined ? [] : [{ path, name }];
}
