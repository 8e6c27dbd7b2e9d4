import type { Change, Surroundings } from "./change";
import { genericName, type Item } from "./item";
import { genericChanges } from "./kinds/generics";
import { arrivalsAndDepartures, asChangeOfTrait } from "./kinds/members";
import { resultChanges } from "./kinds/result";
import { slotChanges } from "./kinds/slots";
import type { Outlines } from "./outline";
import { Pairing } from "./pairing";
import type { Pair } from "./renames";
import { filesThatDiffer } from "./version";

/** What became of the definitions between two versions of the code. */
export function changesBetween(earlier: Outlines, current: Outlines): Change[] {
  const files = filesThatDiffer(earlier.sources, current.sources);
  const itemsOf = (outlines: Outlines): Item[] => files.flatMap((file) => outlines.of(file));
  const pairing = new Pairing(itemsOf(earlier), itemsOf(current));
  const generics = pairing.pairs
    .filter(({ was, now }) => was.generics.length < now.generics.length)
    .flatMap((pair) => genericChanges(pair, membersOf(pair, pairing)));

  const changes = pairing.pairs.flatMap((pair): Change[] => {
    const { was, now } = pair;
    const surroundings = surroundingsOf(pair, pairing, generics);
    return [
      ...(was.name === now.name ? [] : [{ kind: "renamed", ...pair } as const]),
      ...(pairing.moved.has(now) ? [{ kind: "moved", ...pair } as const] : []),
      ...slotChanges(pair, surroundings),
      ...resultChanges(pair, surroundings),
    ];
  });
  const ofTraits = changes.flatMap((change) => asChangeOfTrait(change, changes, earlier));
  return [...ofTraits, ...generics, ...arrivalsAndDepartures(pairing)];
}

function membersOf({ now }: Pair, { pairs }: Pairing): Pair[] {
  return pairs.filter((pair) => pair.now.owner === now);
}

function surroundingsOf({ now }: Pair, pairing: Pairing, generics: readonly Change[]): Surroundings {
  const own = generics.find((change) => change.now === now || change.now === now.owner);
  const added = own?.kind === "generics" ? own.added : [];
  const asItWas = (word: string): string =>
    added.find(({ declaration }) => genericName(declaration) === word)?.was ?? word;
  const essence = (type: string): string =>
    pairing
      .withNewNames(type)
      .replace(/\bSelf\b(?!::)/g, now.owner?.kind === "impl" ? now.owner.type : "Self")
      .replace(/'\w+,?|\b[a-z_]\w*::|\s/g, "")
      .replaceAll("<>", "");
  return {
    isSameWord: pairing.isSameWord,
    isSameType: (before, after) => before === after || essence(before) === essence(after.replace(/\w+/g, asItWas)),
  };
}
