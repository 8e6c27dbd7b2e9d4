import type { Parser } from "web-tree-sitter";
import type { Item } from "./item";

/** The last version that compiled, the saved text and the unsaved one. */
const MOST_VERSIONS = 3;
const MOST_CHARACTERS = 600_000;

interface Outline {
  /** The file, and the module that it is. */
  key: string;
  text: string;
  items: Item[];
}

/** A parser that lives through many checks can carry their outlines. */
export interface OutliningParser extends Parser {
  outlines?: RecentOutlines;
}

/** Each check compares the same earlier text with a new one, and outlining a long file takes a tenth of a trial. */
export class RecentOutlines {
  /** The latest used last. */
  private kept: Outline[] = [];

  of(key: string, text: string, outline: () => Item[]): Item[] {
    const wanted = this.kept.find((old) => old.key === key && old.text === text) ?? { key, text, items: outline() };
    const others = this.kept.filter((old) => old !== wanted);
    const outdated = others.filter((old) => old.key === key).at(-MOST_VERSIONS);
    this.kept = [...others.filter((old) => old !== outdated), wanted];
    let characters = this.kept.reduce((sum, old) => sum + old.text.length, 0);
    while (characters > MOST_CHARACTERS) characters -= this.kept.shift()?.text.length ?? characters;
    return wanted.items;
  }
}
