import type { Change, ChangeOf, SlotChange } from "../../project/changes/change";
import { genericName, isMember, type Item } from "../../project/changes/item";
import { originsOf, type Reshaped } from "../../project/changes/reshaped";

/** What the user did, to follow "You": "renamed `mon` to `month`". */
export function deedOf(change: Change): string {
  const { was, now } = change;
  switch (change.kind) {
    case "renamed":
      return `renamed \`${was.name}\` to \`${now.name}\``;
    case "moved":
      return `moved \`${now.name}\` to ${destinationOf(change)}`;
    case "parameters":
    case "fields":
      return reshaping(change);
    case "result":
      return `made ${quoted(now)} ${listed(newQualities(change))}`;
    case "generics":
      return `gave \`${now.name}\` ${named(
        change.added.some(({ declaration }) => !declaration.startsWith("'")) ? "parameter" : "lifetime",
        change.added.map(({ declaration }) => genericName(declaration)),
      )}`;
    case "added":
      return `added \`${now.name}\` to \`${now.owner?.name}\``;
    case "removed":
      return `removed ${quoted(was)}`;
    case "retyped":
      return `changed the ${now.kind === "function" ? "result" : "type"} of ${quoted(now)} from \`${was.type || "()"}\` to \`${now.type || "()"}\``;
  }
}

export function quoted(item: Item): string {
  return isMember(item) ? `\`${item.owner?.name}::${item.name}\`` : `\`${item.name}\``;
}

function destinationOf({ was, now }: Change): string {
  const path = now.module.path.join("::");
  if (was.module.root !== now.module.root) return path ? `\`${path}\` in another crate` : "another crate";
  return path ? `\`${path}\`` : "the crate's root";
}

function reshaping(change: Reshaped): string {
  const { was, now, slots, dropped, kind } = change;
  const [noun, item] = [kind === "fields" ? "field" : "parameter", quoted(now)];
  if (was.shape === "tuple" && now.shape === "named") return `named the fields of ${item}`;
  if (was.shape === "named" && now.shape === "tuple") return `turned ${item} into a tuple`;
  const namesWhere = (isIt: (slot: SlotChange) => boolean): string[] => slots.filter(isIt).map((slot) => slot.now.name);
  const passed = (passing: SlotChange["passing"]): string[] => namesWhere((slot) => slot.passing === passing);
  const kept = originsOf(change).filter((from) => from >= 0);
  const isReordered = now.shape === "tuple" && kept.some((from, at) => from < (kept[at - 1] ?? -1));
  const deeds: [string[], (names: string) => string][] = [
    [namesWhere((slot) => !slot.was), (names) => `added ${names} to ${item}`],
    [dropped.map(({ name }) => name), (names) => `removed ${names} from ${item}`],
    [passed("borrowed"), (names) => `made ${names} of ${item} a reference`],
    [passed("mutably borrowed"), (names) => `made ${names} of ${item} a mutable reference`],
    [passed("owned"), (names) => `made ${names} of ${item} an owned value`],
    [passed("retyped"), (names) => `changed the type of ${names} of ${item}`],
  ];
  const done = [
    ...(isReordered ? [`reordered the ${noun}s of ${item}`] : []),
    ...deeds.filter(([names]) => names.length > 0).map(([names, say]) => say(named(noun, names))),
  ];
  return listed(done) || `changed the receiver of ${item}`;
}

function newQualities({ was, now, from, to }: ChangeOf<"result">): string[] {
  const wrapping = { Result: "fallible", Option: "optional", none: `return its value without the \`${from}\`` };
  const switched = from !== "none" && to !== "none" ? `return ${to === "Option" ? "an" : "a"} \`${to}\`` : wrapping[to];
  const timing = now.isAsync ? "async" : "synchronous";
  return [...(was.isAsync === now.isAsync ? [] : [timing]), ...(from === to ? [] : [switched])];
}

function named(noun: string, names: readonly string[]): string {
  return `the ${noun}${names.length > 1 ? "s" : ""} ${listed(names.map((name) => `\`${name}\``))}`;
}

export function listed(parts: readonly string[]): string {
  return [parts.slice(0, -1).join(", "), parts.at(-1)].filter(Boolean).join(" and ");
}
