import { surplus } from "../../syntax/tokens";

/** From 0 to 1: how many of their words two pieces of code share. */
export function likeness(a: readonly string[], b: readonly string[]): number {
  const shared = a.length - surplus(a, b, (word) => word).length;
  return a.length + b.length === 0 ? 1 : (2 * shared) / (a.length + b.length);
}

/** Marks say little: any two functions have brackets and semicolons. */
export function likenessOfWords(a: readonly string[], b: readonly string[]): number {
  const words = (code: readonly string[]): string[] => code.filter((word) => /^[\p{ID_Continue}"']/u.test(word));
  return likeness(words(a), words(b));
}

/** Says whether a word of the old code and one of the new may be the same thing under two names. */
export type IsSameWord = (was: string, now: string) => boolean;

export function isSameCode(was: readonly string[], now: readonly string[], isSameWord: IsSameWord): boolean {
  return was.length === now.length && was.every((word, at) => word === now[at] || isSameWord(word, now[at] ?? ""));
}
