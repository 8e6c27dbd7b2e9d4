import { groupedBy } from "../../syntax/grouping";
import { conditionOf, type Item } from "./item";
import { isSameCode, likenessOfWords, type IsSameWord } from "./likeness";
import { inModule, moduleKey } from "./modules";
import { findRenames, type Pair } from "./renames";

const ALIKE = 0.5;
const TELLING_LENGTH = 12;

type Key = (item: Item) => string;

/** Finds out which item of the new code each item of the old code is. */
export class Pairing {
  readonly pairs: Pair[] = [];
  /** Those that are in another module than their old one has become. */
  readonly moved = new Set<Item>();
  private readonly nowOf = new Map<Item, Item>();
  private readonly taken = new Set<Item>();
  private readonly modules = new Map<string, string>();
  private readonly newNames = new Map<string, string>();
  private readonly old: Set<Item>;
  readonly isSameWord: IsSameWord;

  constructor(
    private readonly was: readonly Item[],
    private readonly now: readonly Item[],
  ) {
    this.old = new Set(was);
    const [went, came] = [namesOnlyIn(was, now), namesOnlyIn(now, was)];
    this.isSameWord = (a, b) => went.has(a) && came.has(b);
    // An item is found through its module or its owner, so those come first.
    const waves = [...new Set([...was, ...now].map(waveOf))].sort((a, b) => a - b);
    for (const wave of waves) {
      const inWave = (item: Item): boolean => item.kind !== "impl" && waveOf(item) === wave;
      this.match(was.filter(inWave), now.filter(inWave));
    }
    this.findMoves(...this.leftOf((item) => item.kind === "module"));
  }

  /** The old items that have no partner, and the new ones. */
  leftOf(isWanted: (item: Item) => boolean = () => true): [Item[], Item[]] {
    const isLeft = (item: Item): boolean => item.kind !== "impl" && !this.taken.has(item) && isWanted(item);
    return [this.was.filter(isLeft), this.now.filter(isLeft)];
  }

  partnerOf(item: Item | undefined): Item | undefined {
    return this.pairs.find(({ now }) => now === item)?.was ?? (item && this.nowOf.get(item));
  }

  /** A text with each renamed type or trait under its new name. */
  withNewNames(text: string): string {
    return text.replace(/\p{ID_Continue}+/gu, (word) => this.newNames.get(word) ?? word);
  }

  private match(was: readonly Item[], now: readonly Item[]): void {
    const exactly: Key = (item) => `${this.holderOf(item)} ${this.withNewNames(item.owner?.type ?? "")}`;
    const named: Key = ({ kind, name }) => `${kind} ${name}`;
    this.pairBy(was, now, (item) => `${exactly(item)} ${named(item)} ${conditionOf(item)} ${conditionOf(item.owner)}`);
    this.pairBy(was, now, (item) => `${this.holderOf(item)} ${named(item)}`);
    const isInImpl = (item: Item): boolean => item.owner?.kind === "impl";
    this.pairBy(was.filter(isInImpl), now, (item) => `${this.implOf(item)} ${named(item)}`);
    this.findMoves(was, now);
    const groups = groupedBy(now, (item) => this.holderOf(item));
    for (const [holder, group] of groupedBy(was, (item) => this.holderOf(item))) {
      const siblings = { was: group, now: (groups.get(holder) ?? []).filter((item) => !this.moved.has(item)) };
      for (const pair of findRenames({ ...siblings, nowOf: this.nowOf }, this.isSameWord)) this.add(pair);
    }
    this.findMoves(was, now, true);
  }

  private pairBy(was: readonly Item[], now: readonly Item[], keyOf: Key): void {
    const waiting = groupedBy(
      now.filter((item) => !this.taken.has(item)),
      keyOf,
    );
    for (const item of was.filter((other) => !this.taken.has(other))) {
      const partner = waiting.get(keyOf(item))?.shift();
      if (partner) this.add({ was: item, now: partner });
    }
  }

  private findMoves(was: readonly Item[], now: readonly Item[], underNewName = false): void {
    const isFree = (item: Item): boolean => !item.owner && !this.taken.has(item);
    for (const item of was.filter(isFree)) {
      const isIt = (other: Item): boolean =>
        underNewName
          ? item.content.length >= TELLING_LENGTH && isSameCode(item.content, other.content, this.isSameWord)
          : other.name === item.name && likenessOfWords(item.content, other.content) >= ALIKE;
      const [partner, second] = now.filter((other) => isFree(other) && other.kind === item.kind && isIt(other));
      if (!partner || second) continue;
      this.moved.add(partner);
      this.add({ was: item, now: partner });
    }
  }

  private add(pair: Pair): void {
    const { was, now } = pair;
    this.pairs.push(pair);
    this.nowOf.set(was, now);
    this.taken.add(was).add(now);
    if (was.kind === "module")
      this.modules.set(moduleKey(inModule(was.module, was.name)), moduleKey(inModule(now.module, now.name)));
    else if (was.name !== now.name && !was.owner && was.kind !== "function") this.newNames.set(was.name, now.name);
  }

  /** Equal for old and new items that lie in the same module, type or function. */
  private holderOf(item: Item): string {
    const { owner } = item;
    if (owner && owner.kind !== "impl") {
      const holder = this.old.has(owner) ? this.nowOf.get(owner) : owner;
      return holder ? `${holder.at.file}:${holder.at.start}` : `gone ${owner.at.file}:${owner.at.start}`;
    }
    const module = moduleKey(item.module);
    return `${(this.old.has(item) && this.modules.get(module)) || module} ${this.implOf(item)}`;
  }

  private implOf({ owner }: Item): string {
    return owner ? this.withNewNames(`${owner.name} ${owner.trait ?? ""}`) : "";
  }
}

/** Modules by their depth, then the other items by how many owners they have. */
function waveOf({ kind, module, owner }: Item): number {
  if (kind === "module" && !owner) return module.path.length - 1000;
  return owner ? waveOf(owner) + 1 : 0;
}

function namesOnlyIn(items: readonly Item[], others: readonly Item[]): Set<string> {
  const counts = new Map<string, number>();
  const count = (list: readonly Item[], step: number): void => {
    for (const { name } of list.flatMap((item) => (item.kind === "function" ? [item] : [item, ...item.slots])))
      counts.set(name, (counts.get(name) ?? 0) + step);
  };
  count(items, 1);
  count(others, -1);
  return new Set([...counts].filter(([, more]) => more > 0).map(([name]) => name));
}
