import { flattened, type TokenTree } from "./token-trees";

export interface ImplHeader {
  trait?: TokenTree;
  /** `*` for a type parameter, and the bracket for a tuple or a slice. */
  type: string;
  bounds: string[];
  /** The types among the trait's arguments. */
  arguments: string[];
}

/** @param head what stands between `impl` and the body */
export function implHeaderOf(head: readonly TokenTree[]): ImplHeader {
  const outer: TokenTree[] = [];
  const generics: TokenTree[] = [];
  const later: TokenTree[] = [];
  let depth = 0;
  const whereAt = head.findIndex(({ text }) => text === "where");
  for (const tree of whereAt < 0 ? head : head.slice(0, whereAt)) {
    if (tree.text === "<") depth++;
    if (depth === 0) outer.push(tree);
    else (outer.length === 0 ? generics : later).push(tree);
    if (tree.text === ">") depth--;
  }
  const forAt = outer.findIndex(({ text }) => text === "for");
  const isWord = ({ kind }: TokenTree): boolean => kind === "word";
  const written = outer.slice(forAt + 1);
  const type = (written.findLast(isWord) ?? written.at(-1))?.text ?? "";
  const isParameter = generics.some(({ text }, at) => text === type && /^[<,]$/.test(generics[at - 1]?.text ?? ""));
  const conditions = flattened([...generics, ...(whereAt < 0 ? [] : head.slice(whereAt))]);
  const isBound = ({ text }: TokenTree, at: number): boolean =>
    /^\p{Lu}../u.test(text) && /^(:|\+|::|>)$/.test(conditions[at - 1]?.text ?? "");
  const isArgument = ({ text, start }: TokenTree): boolean =>
    /^\p{Lu}../u.test(text) && start < (outer[forAt]?.start ?? 0);
  return {
    arguments: later.filter(isArgument).map(({ text }) => text),
    trait: forAt < 0 ? undefined : outer.slice(0, forAt).findLast(isWord),
    type: isParameter ? "*" : type,
    bounds: [...new Set(conditions.filter(isBound).map(({ text }) => text))],
  };
}
