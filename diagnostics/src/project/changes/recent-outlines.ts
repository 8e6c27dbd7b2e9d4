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

/** The latest used last. */
let recent: Outline[] = [];

/** Each check compares the same earlier text with a new one, and outlining a long file takes a tenth of a trial. */
export function outlineOnce(key: string, text: string, outline: () => Item[]): Item[] {
  const wanted = recent.find((known) => known.key === key && known.text === text) ?? { key, text, items: outline() };
  const others = recent.filter((known) => known !== wanted);
  const outdated = others.filter((known) => known.key === key).at(-MOST_VERSIONS);
  recent = [...others.filter((known) => known !== outdated), wanted];
  let characters = recent.reduce((sum, known) => sum + known.text.length, 0);
  while (characters > MOST_CHARACTERS) characters -= recent.shift()?.text.length ?? characters;
  return wanted.items;
}
