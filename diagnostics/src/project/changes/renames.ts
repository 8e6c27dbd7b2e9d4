import { wordsIn } from "../../fixes/standing/slip";
import type { Item } from "./item";
import { isSameCode, likeness, likenessOfWords, type IsSameWord } from "./likeness";

/** One definition at two times. */
export interface Pair {
  was: Item;
  now: Item;
  /** Set when they may as well be two. */
  doubt?: string;
}

/** The items of one module, type or function, and which of them are known to be the same. */
export interface Siblings {
  was: readonly Item[];
  now: readonly Item[];
  nowOf: ReadonlyMap<Item, Item>;
}

/** With fewer tokens, two items are alike by chance. */
const TELLING_LENGTH = 8;
const ALIKE = 0.6;
/** A match must be this much better than the next. */
const LEAD = 1;

/** Among siblings that went and came, those that only changed their names. */
export function findRenames(siblings: Siblings, isSameWord: IsSameWord): Pair[] {
  const kept = new Set(siblings.was.flatMap((item) => siblings.nowOf.get(item) ?? []));
  const gone = placesOf(siblings.was, (item) => siblings.nowOf.get(item));
  const come = placesOf(siblings.now, (item) => (kept.has(item) ? item : undefined));
  const matches = [...gone]
    .flatMap(([was, from]) => [...come].flatMap(([now, to]) => weigh(was, now, from === to, isSameWord) ?? []))
    .sort((a, b) => b.weight - a.weight);
  const pairs: Pair[] = [];
  const isTaken = (match: Pair): boolean => pairs.some(({ was, now }) => was === match.was || now === match.now);
  for (const match of matches) {
    if (isTaken(match)) continue;
    const { was, now, weight } = match;
    const rival = matches.find(
      (other) => (other.was === was) !== (other.now === now) && !isTaken(other) && other.weight > weight - LEAD,
    );
    const doubt = rival && `\`${rival.was.name}\` may have become \`${rival.now.name}\``;
    pairs.push({ was, now, doubt: match.doubt ?? doubt });
  }
  return pairs;
}

/** For each item that has no partner, a text that is equal for those that stand between the same neighbours. */
function placesOf(items: readonly Item[], partnerOf: (item: Item) => Item | undefined): Map<Item, string> {
  const places = new Map<Item, string>();
  let [neighbour, gap] = ["", [] as Item[]];
  const closeGap = (): void => gap.forEach((item, at) => places.set(item, `${neighbour} ${at}/${gap.length}`));
  for (const item of items) {
    const partner = partnerOf(item);
    if (partner) {
      closeGap();
      [neighbour, gap] = [`${partner.at.file}:${partner.at.start}`, []];
    } else gap.push(item);
  }
  closeGap();
  return places;
}

function weigh(
  was: Item,
  now: Item,
  isInPlace: boolean,
  isSameWord: IsSameWord,
): (Pair & { weight: number }) | undefined {
  if (was.kind !== now.kind || was.name === now.name) return undefined;
  const isSameName: IsSameWord = (a, b) => (a === was.name && b === now.name) || isSameWord(a, b);
  const isSame = isSameCode(was.content, now.content, isSameName);
  const isTelling = was.content.length >= TELLING_LENGTH && was.kind !== "field" && was.kind !== "parameter";
  const alike = isSame ? 1 : likenessOfWords(was.content, now.content);
  const hasSameDocs = was.docs.length > 0 && isSameCode(was.docs, now.docs, isSameName);
  const nameLikeness = likeness(wordsIn(was.name), wordsIn(now.name));
  const isRelated = isTelling ? alike >= ALIKE && (isSame || isInPlace || hasSameDocs || nameLikeness > 0) : isSame;
  if (!isRelated && !(hasSameDocs && isInPlace)) return undefined;
  const weight = 3 * Number(isSame) + alike + 2 * Number(isInPlace) + 2 * Number(hasSameDocs) + nameLikeness / 2;

  const isDescribedAnew = was.docs.length > 0 && now.docs.length > 0 && likeness(was.docs, now.docs) < ALIKE;
  const isSure = isTelling
    ? isSame || keepsMeaning(was, now, isSameName)
    : hasSameDocs || (isInPlace && !(isDescribedAnew && nameLikeness === 0));
  return {
    was,
    now,
    weight,
    doubt: isSure ? undefined : `\`${now.name}\` may be new, and not \`${was.name}\` renamed`,
  };
}

/** The compiler checks what became of a type. Nothing checks that a body or a value still does the same. */
function keepsMeaning(was: Item, now: Item, isSameWord: IsSameWord): boolean {
  if (was.kind === "constant" || was.kind === "macro") return false;
  if (was.kind !== "function") return true;
  const named = (item: Item, name: string): boolean => item.slots.some((slot) => slot.name === name);
  const isSameParameter: IsSameWord = (a, b) => isSameWord(a, b) || (named(was, a) && !named(now, a) && named(now, b));
  const signature = ({ slots, type, isAsync }: Item): string =>
    [...slots.map((slot) => slot.type), type, isAsync].join();
  if (isSameCode(was.body, now.body, isSameParameter)) return true;
  return signature(was) !== signature(now) && likenessOfWords(was.body, now.body) >= ALIKE;
}
