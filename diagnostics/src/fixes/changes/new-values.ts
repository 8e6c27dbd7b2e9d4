import type { Item } from "../../project/changes/item";
import type { Reshaped } from "../../project/changes/reshaped";
import { bindingNamed } from "../../syntax/bindings";
import { tokensIn, stretch, type Linked } from "../../syntax/loose/linked-tokens";
import type { List } from "../../syntax/loose/lists";
import { callerOf, implAround } from "../../syntax/loose/surroundings";
import { parseType } from "../../syntax/type";
import { borrowMark, isReference } from "../../syntax/type-queries";
import { HOLE, type Option, type Scene } from "./mending";
import { isTiedDefinition } from "./tied-definitions";

/** Something to give each new parameter or field. */
export interface Filling extends Pick<Option, "doubt" | "isScaffold"> {
  valueFor(slot: Item): string;
}

/** The best first. The compiler decides whether a variable of the right name has the right type. */
export function fillingsFor(list: List, change: Reshaped, scene: Scene): Filling[] {
  const added = change.slots.filter(({ was }) => !was).map(({ now }) => now);
  const open = added.filter((slot) => !onlyValueOf(slot));
  const filling = (valueFor: (slot: Item) => string, more: Omit<Filling, "valueFor"> = {}): Filling => {
    return { ...more, valueFor: (slot) => onlyValueOf(slot) ?? valueFor(slot) };
  };
  if (open.length === 0) return [filling(() => HOLE)];

  const variables = open.filter((slot) => isInScope(slot, list.open, change, scene));
  const fields = open.filter((slot) => isOwnField(slot, list.open, scene));
  const nameFor = (slot: Item): string => {
    if (variables.includes(slot)) return nameOf(slot);
    return fields.includes(slot) ? `self.${nameOf(slot)}` : HOLE;
  };
  const known = open.filter((slot) => nameFor(slot) !== HOLE);
  const more = { doubt: doubtOn(list, variables, fields), isScaffold: known.length < open.length };
  const lent = (slot: Item): string => (known.includes(slot) ? borrowMark(parseType(slot.type)) : "") + nameFor(slot);
  return [
    ...(known.length > 0 ? [filling(nameFor, more)] : []),
    ...(known.some(({ type }) => isReference(parseType(type))) ? [filling(lent, more)] : []),
    filling(() => HOLE, { isScaffold: true }),
  ];
}

function nameOf({ name }: Item): string {
  return name.replace(/^_(?=\w)/, "");
}

/** A type that has one value leaves nothing to decide. */
function onlyValueOf({ type }: Item): string | undefined {
  const { name, path } = parseType(type);
  if (name === "PhantomData") return /^(std|core)::/.test(path) ? path : "core::marker::PhantomData";
  return type === "()" ? type : undefined;
}

function doubtOn(list: List, variables: readonly Item[], fields: readonly Item[]): string | undefined {
  const [field] = fields;
  if (field) return `\`self.${nameOf(field)}\` may ${variables.includes(field) ? "" : "not "}be the value to pass`;
  const given = list.entries.filter(({ first, last }) => first === last).map(({ first }) => first.text);
  const twice = variables.find((slot) => given.includes(nameOf(slot)));
  return twice && `\`${nameOf(twice)}\` is passed twice`;
}

function isInScope(slot: Item, token: Linked, change: Reshaped, scene: Scene): boolean {
  const caller = callerOf(token);
  // Another implementation of the method gets the parameter too.
  if (caller?.kind === "function" && isTiedDefinition(caller.name, change, scene)) return true;
  const example = scene.comparison.code.exampleAt(token);
  if (example)
    return new RegExp(`\\blet (mut )?${nameOf(slot)}\\b`).test(example.code.slice(0, token.start - example.start));
  const node = scene.trees.nodeAt(token);
  return node !== null && bindingNamed(nameOf(slot), node) !== null;
}

function isOwnField(slot: Item, token: Linked, { comparison }: Scene): boolean {
  const [caller, owner] = [callerOf(token), implAround(token)?.type?.text];
  if (
    caller?.kind !== "function" ||
    !tokensIn(stretch(caller.name, caller.body.first)).some(({ text }) => text === "self")
  )
    return false;
  const isSame = (type: string): boolean => type.replace(/^&(mut )?/, "") === slot.type.replace(/^&(mut )?/, "");
  return comparison.outlines
    .named(nameOf(slot))
    .some((item) => item.kind === "field" && item.owner?.name === owner && item !== slot && isSame(item.type));
}
