// What a check did not compile, in sentences. Nothing may pass for free of errors that the compiler has not read.
import path from "node:path";
import type { Problem } from "../../../../diagnostics/src/compiler/problem";
import { displayName, isWithin, upwardsFrom } from "../../system/files";
import { filesReachedFrom } from "../source-references";
import { hasOwnSetUp } from "./layout/configuration";
import { isLeaf, type Member, type Target, type TargetKind } from "./layout/members";
import type { SavedCheck } from "./saved-check";
import { MANY_TARGETS, missingFeatures } from "./selection";

/** The one reason for not being compiled that mending the errors ends. */
export const WAITS_FOR_ERRORS = "waits for the errors in what it uses";

const MOST_NAMED = 4;
const NOUNS: Readonly<Record<TargetKind, string>> = {
  lib: "library",
  bin: "program",
  test: "test",
  example: "example",
  bench: "benchmark",
  "proc-macro": "library",
  "custom-build": "build script",
};

function listed(items: readonly string[]): string {
  const named = [...new Set(items)];
  const more = named.length > MOST_NAMED ? ` and ${named.length - MOST_NAMED} more` : "";
  return `${named.slice(0, MOST_NAMED).join(", ")}${more}`;
}

function sentenceOn(lead: string, items: readonly string[]): string[] {
  return items.length > 0 ? [`${lead}: ${listed(items)}.`] : [];
}

const quoted = (name: string): string => `\`${name}\``;
const describe = ({ kind, name }: Target): string => `the ${NOUNS[kind]} ${quoted(name)}`;

function featuresOf(features: readonly string[]): string {
  return `the feature${features.length > 1 ? "s" : ""} ${listed(features.map(quoted))}`;
}

export function whyNotCompiled(saved: SavedCheck, file: string): string | undefined {
  if (saved.ownTargets.some((target) => target.readsAny([file]))) return undefined;
  const { members, selector } = saved.plan;
  const start = `${displayName(members.root, file)} was not compiled`;
  const target = members.targets.find(({ rootFile }) => filesReachedFrom(rootFile).has(file));
  if (!target) return `${start}: no \`mod\` of any target leads to it.`;
  if (!selector.taken.includes(target.member) && !saved.results.selected.has(target.rootFile))
    return `${start}: cargo does not take ${quoted(target.member.name)} from here.`;
  if (saved.ownTargets.some(({ unit }) => unit.rootFile === target.rootFile))
    return `${start}: a \`cfg\` leaves it out with these features and on this platform, or an earlier error hides it.`;
  const features = missingFeatures(target);
  if (features.length > 0 && !saved.plan.selection.features?.length)
    return `${start}: ${describe(target)} needs ${featuresOf(features)}.`;
  const isBlocked = saved.problems.some(({ level }) => level === "error");
  return `${start}: ${describe(target)} ${isBlocked ? WAITS_FOR_ERRORS : "is not among the checked targets"}.`;
}

export function noticesOf(saved: SavedCheck): string[] {
  const { selection, members } = saved.plan;
  const chosen = selection.targets?.filter(({ kind }) => kind !== "custom-build");
  const nightly = [...saved.setAside].map((rootFile) => displayName(members.root, rootFile));
  return [
    ...(selection.features?.length
      ? [`The check switched on ${featuresOf(selection.features)}, which this file needs.`]
      : []),
    ...(chosen ? sentenceOn("Only what this file can affect was checked", chosen.map(describe)) : leftOut(saved)),
    ...sentenceOn("Not checked, for want of a nightly toolchain", nightly),
    ...failingMembers(saved)
      .flatMap((member) => howCargoDiffers(saved, member) ?? [])
      .slice(0, MOST_NAMED),
  ];
}

function leftOut(saved: SavedCheck): string[] {
  const { members, selector, selection } = saved.plan;
  if (selection.remark) return [selection.remark];
  if (selector.user.chooses) return [];
  const compiled = new Set(saved.ownTargets.map(({ unit }) => unit.rootFile));
  const needy = selector.taken
    .flatMap((member) => member.targets)
    .filter((target) => missingFeatures(target).length > 0 && !compiled.has(target.rootFile));
  const others = members.all.filter((member) => !selector.taken.includes(member));
  const unused = others.filter((member) => !member.targets.some(({ rootFile }) => compiled.has(rootFile)));
  const isAtRoot = saved.plan.request.folder === members.root;
  const need = (target: Target): string => `${describe(target)}, which needs ${featuresOf(missingFeatures(target))}`;
  return [
    ...sentenceOn("Not checked", needy.map(need)),
    ...sentenceOn(
      "Not checked, since it is not a default member",
      isAtRoot ? unused.map(({ name }) => quoted(name)) : [],
    ),
  ];
}

function failingMembers(saved: SavedCheck): Member[] {
  const failing = saved.ownTargets.filter((target) => target.hasErrors && !saved.setsAside(target));
  return saved.plan.members.all.filter((member) => failing.some(({ unit }) => unit.directory === member.directory));
}

function howCargoDiffers({ plan }: SavedCheck, member: Member): string | undefined {
  const { members, request, selection, selector } = plan;
  const ownFolder = upwardsFrom(member.directory).find(
    (folder) => !isWithin(folder, request.folder) && hasOwnSetUp(folder),
  );
  if (ownFolder)
    return `${quoted(member.name)} has a configuration or toolchain of its own, which applies only when you check ${path.relative(members.root, ownFolder)}.`;
  const plain = members.withDependencies(members.all.filter(({ isDefault }) => isDefault));
  if (plain.includes(member) || selection.targets || selector.user.chooses) return undefined;
  return `${quoted(member.name)} is not a default member here, so a plain \`cargo check\` does not show its errors.`;
}

/** In a project of many targets, one program's errors say nothing about a fix in another. */
export function areApart({ plan }: SavedCheck, one: Problem, other: Problem): boolean {
  const { targets } = plan.members;
  if (targets.length <= MANY_TARGETS || one.crate === other.crate || one.file === other.file) return false;
  const [own, others] = [one, other].map(({ crate }) => targets.find(({ rootFile }) => rootFile === crate));
  if (!own || !others || !plan.selection.targets) return false;
  const isRelated = (a: Target, b: Target): boolean =>
    !isLeaf(a.kind) && plan.members.withDependents([a.member.directory]).includes(b.member);
  return !isRelated(own, others) && !isRelated(others, own);
}
