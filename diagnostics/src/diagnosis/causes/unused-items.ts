import { wordsIn } from "../../fixes/standing/slip";
import type { Change } from "../../project/changes/change";
import type { Comparison } from "../../project/changes/comparison";
import { isMember, isTest, type Item } from "../../project/changes/item";
import { likeness } from "../../project/changes/likeness";
import { mayName } from "../../project/changes/uses/roles";
import { callAt } from "../../syntax/loose/expressions";
import type { Linked } from "../../syntax/loose/linked-tokens";
import type { DiagnosisOf } from "../diagnosis";
import { claimsOn } from "./claims/claims";
import { innerType } from "./shared-facts";

const DEFINITION = /\b(?:fn|struct|enum|union|trait|type|mod|const|static|macro_rules!)\s+(?:mut\s+)?(\w+)/g;

/** With no history: the renames that would explain a missing name, as all its uses fit an item that has none. */
export class UnusedItems {
  private lazyFreeItems: Item[] | undefined;

  constructor(private readonly comparison: Comparison) {}

  /** The likeliest first. */
  renamesFor(missing: readonly DiagnosisOf<"unknown-name">[]): Change[] {
    const name = missing[0]?.name ?? "";
    const owners = new Set(missing.flatMap(({ owner }) => (owner ? innerType(owner).name : [])));
    const changes = [...this.membersOf(owners), ...this.freeItems].map((now): Change => {
      const doubt = `\`${now.name}\` is never used and fits, but may not be what \`${name}\` was`;
      return { kind: "renamed", was: { ...now, name }, now, doubt, isInferred: true };
    });
    const nearness = ({ now }: Change): number =>
      2 * likeness(wordsIn(name), wordsIn(now.name)) +
      likeness([...name], [...now.name]) +
      Number(owners.has(now.owner?.name ?? now.module.path.at(-1) ?? "")) +
      Number(missing.some(({ at }) => at.file === now.at.file)) +
      Number(now.visibility !== "pub");
    return changes
      .filter((change) => styleOf(change.now.name) === styleOf(name) && change.now.name !== name)
      .filter((change) => missing.every((diagnosis) => this.fits(diagnosis, change)))
      .filter(({ now }) => !isMember(now) || this.isUnused(now))
      .sort((a, b) => nearness(b) - nearness(a));
  }

  private fits(diagnosis: DiagnosisOf<"unknown-name">, change: Change): boolean {
    const { now } = change;
    const uses = claimsOn(diagnosis, [change], this.comparison)[0]?.uses ?? [];
    const kinds: Partial<Record<typeof diagnosis.namespace, string[]>> = {
      trait: ["trait"],
      type: ["struct", "enum", "type", "trait"],
      value: ["function", "constant", "struct", "variant"],
    };
    const fitsCall = (use: Linked): boolean => {
      const call = callAt(use);
      const receivers = now.receiver !== undefined && !call?.isMethod ? 1 : 0;
      return !call || (now.shape === "tuple" && call.args.entries.length === now.slots.length + receivers);
    };
    const isVariable = (use: Linked): boolean => now.kind === "function" && !mayName(now, use) && !use.opener?.previous;
    const fitsUse = (use: Linked): boolean =>
      now.kind === "macro" || (!isVariable(use) && (now.kind === "field" || fitsCall(use)));
    return uses.length > 0 && uses.every(fitsUse) && (kinds[diagnosis.namespace]?.includes(now.kind) ?? true);
  }

  private membersOf(owners: ReadonlySet<string>): Item[] {
    const { code, outlines } = this.comparison;
    const items = [...new Set([...owners].flatMap((owner) => code.filesMentioning(owner)))].flatMap((file) =>
      outlines.of(file),
    );
    const traits = items.filter(({ name }) => owners.has(name)).map(({ trait }) => trait?.replace(/<.*|^.*::/g, ""));
    const isTheirs = ({ owner }: Item): boolean =>
      owner !== undefined && !owner.trait && (owners.has(owner.name) || traits.includes(owner.name));
    return items.flatMap((item) => (item.shape === "named" ? [item, ...item.slots] : [item])).filter(isTheirs);
  }

  private isUnused(member: Item): boolean {
    const { code } = this.comparison;
    const isDefinition = ({ file, start }: Linked): boolean => file === member.at.file && start === member.nameAt.start;
    return code.occurrences(member.name).every((token) => isDefinition(token) || !mayName(member, token));
  }

  /** Those whose name is written once. Counting words spares parsing every file. */
  private get freeItems(): Item[] {
    if (this.lazyFreeItems) return this.lazyFreeItems;
    const { sources, outlines } = this.comparison;
    const texts = sources.files().map((file) => ({ file, text: (sources.read(file) ?? "").replace(/\/\/.*/g, "") }));
    const counts = new Map<string, number>();
    for (const { text } of texts)
      for (const word of text.match(/(?<![.\w])\w+/g) ?? []) counts.set(word, (counts.get(word) ?? 0) + 1);
    const isLone = (name = ""): boolean => counts.get(name) === 1 && name !== "main";
    const items = texts
      .filter(({ text }) => [...text.matchAll(DEFINITION)].some(([, name]) => isLone(name)))
      .flatMap(({ file }) => outlines.of(file));
    return (this.lazyFreeItems = items.filter((item) => !isMember(item) && isLone(item.name) && !isTest(item)));
  }
}

function styleOf(name: string): "lower" | "shouted" | "capital" {
  if (/^_*\p{Ll}/u.test(name)) return "lower";
  return name.length > 1 && name === name.toUpperCase() ? "shouted" : "capital";
}
