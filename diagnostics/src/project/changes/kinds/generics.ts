import { escapePattern } from "../../../syntax/items";
import type { Change, NewGeneric } from "../change";
import { genericName, isType, type Item } from "../item";
import type { Pair } from "../renames";

/**
 * A type or a trait gained a lifetime or a type parameter.
 * @param members its variants or methods, before and after
 */
export function genericChanges(pair: Pair, members: readonly Pair[]): Change[] {
  const { was, now } = pair;
  if (!isType(now) && now.kind !== "trait") return [];
  const known = was.generics.map(genericName);
  const declarations = now.generics.filter((declaration) => !known.includes(genericName(declaration)));
  if (declarations.length === 0 || was.generics.length + declarations.length !== now.generics.length) return [];
  const types = [pair, ...members].flatMap(typesOf);
  const added = declarations.map((declaration): NewGeneric => {
    const earlier = types.map(([before, after]) => replacedBy(genericName(declaration), before, after));
    return { declaration, was: earlier.find(Boolean) };
  });
  return [{ kind: "generics", ...pair, added }];
}

function typesOf({ was, now }: Pair): [string, string][] {
  const partnerOf = (slot: Item): Item | undefined => was.slots.find(({ name }) => name === slot.name);
  return [[was.type, now.type], ...now.slots.map((slot): [string, string] => [partnerOf(slot)?.type ?? "", slot.type])];
}

/** `u32` for `T`, where `Vec<u32>` became `Vec<T>`. */
function replacedBy(name: string, before: string, after: string): string | undefined {
  const [head, ...rest] = after.split(new RegExp(`(?<![\\w'])${name}(?!\\w)`)).map(escapePattern);
  if (rest.length === 0) return undefined;
  return new RegExp(`^${head}(.+)${rest.join("\\1")}$`).exec(before)?.[1];
}
