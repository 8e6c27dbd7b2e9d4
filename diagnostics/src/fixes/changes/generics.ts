import type { ChangeOf, NewGeneric } from "../../project/changes/change";
import { genericName, isType, type Item } from "../../project/changes/item";
import { within } from "../../compiler/spans";
import { startOfPath, useAround } from "../../syntax/loose/expressions";
import { stretch, type Linked } from "../../syntax/loose/linked-tokens";
import { listAt, type List } from "../../syntax/loose/lists";
import { functionAt } from "../../syntax/loose/surroundings";
import { only, rewrite, type Mender, type Option, type Piece, type Rewrite, type Scene } from "./mending";
import { relist } from "./relist";
import { isDefinition } from "./tied-definitions";

type Generics = ChangeOf<"generics">;

/** All uses in one item are mended alike: with what stood in the parameter's place, or with a parameter of its own. */
export const mendGenerics: Mender<"generics"> = ({ token, diagnosis }, change, scene) => {
  const { code, outlines } = scene.comparison;
  const fixed = change.added.map((generic) => generic.was ?? (isLifetime(generic) ? "'static" : undefined));
  const concrete = (names: readonly Linked[]): Option[] =>
    fixed.includes(undefined)
      ? []
      : only(...names.map((name) => withArguments(name, fixed as string[], change, scene)));
  if (diagnosis?.kind === "uninferred-type") return [{ aspect: "generics", at: token, options: concrete([token]) }];
  if (!lacksArguments(token, change)) return [];

  const namesIn = (item: Item): Linked[] =>
    code.tokensAt(item.at).filter((other) => other.text === token.text && lacksArguments(other, change));
  const around = outlines.around(token).filter(({ kind }) => kind !== "module" && kind !== "variant");
  const headerOf = (item: Item): Linked[] =>
    namesIn(item).filter((name) => name.opener === code.tokensAt(item.at)[0]?.opener || within(name, item.nameAt));
  const holder = around.find((item) => item.kind === "impl" && headerOf(item).length > 0) ?? around[0];
  const onlyLifetimes = change.added.every(isLifetime);
  const example = code.exampleAt(token);
  if (!holder || example) {
    // A lifetime that is left out may do, until the example calls something that needs the old one.
    const asItIs: Option[] = onlyLifetimes && !diagnosis ? [{ rewrites: [] }] : [];
    return [{ aspect: "generics", at: token, scope: example, options: [...asItIs, ...concrete([token])] }];
  }

  // In a function, a lifetime can be left out everywhere but in the result.
  const isNeeded = (name: Linked): boolean => {
    const [inner] = outlines.around(name);
    const result = inner?.kind === "function" ? functionAt(code.tokensAt(inner.nameAt)[0] ?? name)?.result : inner?.at;
    return (
      !onlyLifetimes ||
      (result !== undefined && within(name, result)) ||
      (inner?.isAsync === true && within(name, inner.headerAt))
    );
  };
  const all = namesIn(holder);
  const inSignatures = all.filter((name) => !onlyLifetimes || within(name, outlines.around(name)[0]?.headerAt ?? name));
  const needed = all.filter(isNeeded);
  const isKnown = change.added.every(({ was }) => was !== undefined);
  const passedOn =
    holder.kind === "constant" || holder.kind === "trait" ? [] : passingOn(holder, inSignatures, change, scene);
  let options: Option[];
  if (holder.kind === "impl" && onlyLifetimes)
    options = [...passedOn, ...concrete(inSignatures).map((option) => ({ ...option, isFallback: isKnown }))];
  else if (isKnown) options = [...concrete(needed), ...(needed.length < all.length ? concrete(all) : [])];
  else if (onlyLifetimes && holder.kind === "function" && !diagnosis) return [];
  else options = [...passedOn, ...concrete(needed)];
  return [{ aspect: "generics", at: holder.nameAt, scope: holder.at, options }];
};

function isLifetime({ declaration }: NewGeneric): boolean {
  return declaration.startsWith("'");
}

function argumentsOf(name: Linked): List | undefined {
  const open = name.next?.text === "::" ? name.next.next : name.next;
  return open?.text === "<" ? listAt(open) : undefined;
}

/** Whether the name stands for the type, with as many arguments as it used to take. */
function lacksArguments(name: Linked, { was, now, added }: Generics): boolean {
  if (isDefinition(name) || useAround(name) || name.previous?.text === ".") return false;
  const given = argumentsOf(name)?.entries.filter(({ first }) => first.next?.text !== "=");
  if (given) {
    const lifetimes = given.filter(({ first }) => first.kind === "lifetime").length;
    const oldLifetimes = was.generics.filter((generic) => generic.startsWith("'")).length;
    return added.every(isLifetime)
      ? lifetimes === oldLifetimes
      : given.length - lifetimes <= was.generics.length - oldLifetimes;
  }
  if (name.next?.text === "::" || name.next?.text === "(") return false;
  let before = startOfPath(name).previous;
  while (before && (/^(&|mut)$/.test(before.text) || before.kind === "lifetime")) before = before.previous;
  return now.kind === "trait" || name.next?.text !== "{" || /^(->|impl|for|>)$/.test(before?.text ?? "");
}

function withArguments(name: Linked, values: readonly string[], { now, added }: Generics, scene: Scene): Rewrite {
  const list = argumentsOf(name);
  const given = [...(list?.entries ?? [])];
  const entries = now.generics.flatMap((declaration): Piece[][] => {
    const at = added.findIndex((generic) => generic.declaration === declaration);
    if (at >= 0) return [[values[at] ?? "_"]];
    const isLeftOut = declaration.startsWith("'") && given[0]?.first.kind !== "lifetime";
    if (isLeftOut) return added.some(isLifetime) ? [["'_"]] : [];
    return given.splice(0, 1).map((entry) => [entry]);
  });
  if (list) return relist(list, [...entries, ...given.map((entry) => [entry])], scene.comparison.code);
  const isValue = /^(::|\()$/.test(name.next?.text ?? "");
  return rewrite(name, name, `${isValue ? "::" : ""}<${entries.flat().join(", ")}>`);
}

/** The item that holds the uses gets the parameters too. */
function passingOn(holder: Item, names: readonly Linked[], change: Generics, scene: Scene): Option[] {
  const { code } = scene.comparison;
  const tokens = code.tokensAt(holder.at);
  const taken = new Set(tokens.map(({ text }) => text));
  const added = change.added.map(({ declaration }): NewGeneric => {
    const name = genericName(declaration);
    const fresh = [name, ...(name.startsWith("'") ? ["'a", "'b", "'c", "'d"] : []), `${name}2`].find(
      (each) => !taken.has(each),
    );
    taken.add(fresh ?? name);
    return { declaration: declaration.replace(name, fresh ?? name).replace(/ = .*/, "") };
  });
  const values = added.map(({ declaration }) => genericName(declaration));
  const anchor = holder.kind === "impl" ? tokens.find(({ text }) => text === "impl") : code.tokensAt(holder.nameAt)[0];
  if (!anchor) return [];
  const list = anchor.next?.text === "<" ? listAt(anchor.next) : undefined;
  const ordered = <T>(own: T[], newOf: (generic: NewGeneric) => T): T[] => [
    ...added.filter(isLifetime).map(newOf),
    ...own,
    ...added.filter((generic) => !isLifetime(generic)).map(newOf),
  ];
  const declared = list
    ? relist(
        list,
        ordered<Piece[]>(
          list.entries.map((entry) => [entry]),
          ({ declaration }) => [declaration],
        ),
        code,
      )
    : rewrite(anchor, anchor, `<${ordered([], ({ declaration }) => declaration).join(", ")}>`);
  // What a function returns can only borrow from what it is given.
  const lent =
    holder.kind === "function" && values[0]?.startsWith("'")
      ? holder.slots
          .flatMap((slot) => code.tokensAt(slot.at))
          .filter(({ text, next }) => text === "&" && next?.kind !== "lifetime")
      : [];
  const rewrites = [
    declared,
    ...names.map((name) => withArguments(name, values, change, scene)),
    ...lent.map((mark) => rewrite(stretch(mark), `&${values[0]} `)),
  ];
  const now = { ...holder, generics: ordered(holder.generics, ({ declaration }) => declaration) };
  const ripple = isType(holder) ? ({ kind: "generics", was: holder, now, added } as const) : undefined;
  const isOpenQuestion = holder.kind !== "impl" && !added.every(isLifetime);
  return [{ rewrites, ripple, doubt: isOpenQuestion ? `\`${holder.name}\` becomes generic too` : undefined }];
}
