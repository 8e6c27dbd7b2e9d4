import { within } from "../../compiler/spans";
import type { Scene } from "../../fixes/changes/mending";
import { usesOfMoved } from "../../fixes/changes/moves";
import { isDefinition, isTiedDefinition } from "../../fixes/changes/tied-definitions";
import type { Change } from "../../project/changes/change";
import { isMember, traitOf } from "../../project/changes/item";
import { mayName, namesOwner } from "../../project/changes/uses/roles";
import { bindingNamed } from "../../syntax/bindings";
import { macrosAround, nameBefore, useAround } from "../../syntax/loose/expressions";
import type { Linked } from "../../syntax/loose/linked-tokens";
import { pastGenerics } from "../../syntax/loose/lists";
import { implAround } from "../../syntax/loose/surroundings";
import type { Census } from "./census";
import { isCommonName } from "./common-names";

/** The uses of a changed item that can be told before any error shows them. */
export interface Uses {
  /** The compiler has reported these, in the version that compiled. */
  marked: Linked[];
  /** The text shows these. Where one is compiled and is a namesake, the compiler will say so. */
  assumed: Linked[];
  /** Nothing tells whether these are uses. */
  unsure: Linked[];
  /** Whether nothing else has the name. */
  isUnique: boolean;
}

export function usesOf(change: Change, census: Census | undefined, scene: Scene): Uses {
  const none = { marked: [], assumed: [], unsure: [], isUnique: true };
  if (change.kind === "added") return none;
  if (change.kind === "moved") return { ...none, assumed: usesOfMoved(change, scene) };
  if (change.was.kind === "parameter") return { ...none, assumed: usesOfParameter(change, scene) };
  const { comparison } = scene;
  const { was, now } = change;
  const marked = new Set(census?.usesOf(change).flatMap((token) => carriedOver(token, scene) ?? []));
  const isSeen = (token: Linked): boolean => {
    const before = useAround(token) ? undefined : comparison.back(token);
    return before !== undefined && census?.hasSeen(before) === true;
  };
  const names = change.kind === "renamed" ? [was.name] : [...new Set([was.name, now.name])];
  const written = names.flatMap((name) => comparison.code.occurrences(name));
  const tied = written.filter((token) => isTiedDefinition(token, change, scene));
  const others = written.filter((token) => mayName(was, token) && !marked.has(token) && !within(token, now.nameAt));
  const isUnique =
    !isCommonName(was.name) &&
    !written.some(
      (token) => isDefinition(token) && !tied.includes(token) && !within(token, now.nameAt) && isRival(token, change),
    ) &&
    !hasNamesakeMember(change, scene) &&
    !others.some((token) => isSeen(token) && macrosAround(token).length === 0 && isReported(token, change));

  const unseen = others.filter((token) => !isSeen(token) && !macrosAround(token).includes("stringify"));
  const verdicts = new Map(unseen.map((token) => [token, isOwners(token, change) ?? (isUnique || undefined)]));
  const isCompiled = (token: Linked): boolean => useAround(token) !== undefined && !comparison.code.exampleAt(token);
  return {
    marked: [...marked],
    assumed: [...tied, ...usesThroughSelf(change, scene), ...unseen.filter((token) => verdicts.get(token))],
    unsure: census
      ? unseen.filter((token) => verdicts.get(token) === undefined && comparison.back(token) && !isCompiled(token))
      : [],
    isUnique,
  };
}

/** The user may have changed the name by hand, and not what follows it. */
function carriedOver(token: Linked, { comparison }: Scene): Linked | undefined {
  const open = pastGenerics(token).next;
  const bracket = open?.text === "(" || open?.text === "{" ? comparison.forth(open) : undefined;
  return comparison.forth(token) ?? (bracket && nameBefore(bracket));
}

function isRival({ previous }: Linked, { was }: Change): boolean {
  return was.kind !== "field" && (previous?.text === "fn") === (was.kind === "function");
}

function hasNamesakeMember({ was, now }: Change, { comparison }: Scene): boolean {
  const isLike = (kind: string): boolean =>
    was.kind === "field" ? kind === "field" : kind === "variant" && was.kind !== "function";
  return comparison.outlines.named(was.name).some((item) => isLike(item.kind) && item !== now);
}

/** A mark does not report the type in a path, nor a literal's name, where only the fields are asked for. */
function isReported(token: Linked, { kind }: Change): boolean {
  return kind !== "fields" || token.next?.text === "(";
}

/** Whether the code itself says that the name is the item's. Undefined where it does not say. */
function isOwners(token: Linked, { was, now }: Change): boolean | undefined {
  if (!isMember(was)) return undefined;
  const owners = [was.owner?.name ?? "", now.owner?.name ?? ""];
  const block = implAround(token);
  const isOnSelf = token.previous?.text === "." && token.previous.previous?.text === "self";
  if (traitOf(was))
    return (isOnSelf && owners.includes(block?.trait?.text ?? "")) || namesOwner(owners, token) || undefined;
  if (isOnSelf && block?.type && block.type.previous?.text !== "$") return owners.includes(block.type.text);
  return namesOwner(owners, token, block?.type?.text);
}

/** `Self(..)` and `Self::Variant` are never reported. */
function usesThroughSelf(change: Change, { comparison }: Scene): Linked[] {
  const { was, now } = change;
  const isConstructor = change.kind === "fields" && was.kind === "struct" && was.shape !== "named";
  if (!isConstructor && was.kind !== "variant") return [];
  const owners = isConstructor ? [was.name, now.name] : [was.owner?.name, now.owner?.name];
  const isSole = comparison.outlines.named(owners[1] ?? "").filter(({ owner }) => !owner).length === 1;
  return comparison.code
    .occurrences(isConstructor ? "Self" : was.name)
    .filter((token) => (isConstructor ? token.next?.text === "(" : token.previous?.previous?.text === "Self"))
    .filter((token) => (isSole || token.file === now.at.file) && owners.includes(implAround(token)?.type?.text));
}

function usesOfParameter({ was, now }: Change, { comparison, trees }: Scene): Linked[] {
  const isFree = (token: Linked): boolean => {
    const node = trees.nodeAt(token);
    return (
      node?.type === "identifier" &&
      !/^(let|mut|ref|for|\|)$/.test(token.previous?.text ?? "") &&
      !bindingNamed(was.name, node)
    );
  };
  return comparison.code
    .tokensAt(now.owner?.at ?? now.at)
    .filter((token) => token.text === was.name && mayName(was, token) && token.next?.text !== "(" && isFree(token));
}
