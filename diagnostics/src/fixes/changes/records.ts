import type { Item } from "../../project/changes/item";
import { originsOf, type Reshaped } from "../../project/changes/reshaped";
import { fieldOf, formOfPositions, formOfRecord, hasRest } from "../../project/changes/uses/forms";
import {
  isInCondition,
  isLoosePattern,
  pathAt,
  startOfChain,
  startOfPath,
  startOfStatement,
  useAround,
} from "../../syntax/loose/expressions";
import { endOfGroup, stretch, type Linked, type Stretch } from "../../syntax/loose/linked-tokens";
import { listAfter, type Entry, type List } from "../../syntax/loose/lists";
import { closest } from "../../syntax/navigation";
import { mendAsValue } from "./calls";
import { mayHaveChangedType } from "./edited-nearby";
import { acts, leaves } from "./effects";
import { keepingOrder } from "./evaluation-order";
import {
  between,
  only,
  rewrite,
  type Mender,
  type Mending,
  type Option,
  type Piece,
  type Scene,
  type Use,
} from "./mending";
import { fillingsFor } from "./new-values";
import { mendPassing } from "./passing";
import { mendPositions } from "./positions";
import { relist } from "./relist";

/** One of the old fields, as a literal or a pattern has it. */
interface Given {
  slot: Item;
  entry: Entry;
  value: Stretch;
}

/** A struct or a variant is built, matched, or has a field read. */
export const mendRecord: Mender<"fields"> = (use, change, scene) => {
  const { token } = use;
  if (token.previous?.text === ".") return mendAccess(token, change, scene);
  if (useAround(token)) return [];
  const list = change.was.shape === "unit" ? undefined : (listAfter(token, "(") ?? listAfter(token, "{"));
  if (!list) return change.was.shape === "named" ? [] : mendBareName(use, change, scene);
  const whole = stretch(startOfPath(token), list.close);
  // Among a macro's tokens, a bare `..` or `_` may be all that shows a pattern.
  const hasWildcard = list.entries.some(({ head, last }) => head === last && /^(\.\.|_)$/.test(head.text));
  const isPattern =
    isInPattern(whole, scene) || (hasWildcard && closest(scene.trees.nodeAt(whole), "token_tree") !== null);
  if (!isPattern && list.open.text === "(" && change.now.shape === "tuple")
    return mendPositions({ whole, list, skipped: 0 }, use, change, scene);

  const form = formOfRecord(list, change, scene.comparison);
  const given = form === "new" ? undefined : givenIn(list, change);
  if (!given) return [];
  const at = stretch(token, list.close);
  if (isPattern) {
    const isSure = form === "old" || (list.open.text === "(" && use.diagnosis !== undefined);
    const isMute = list.open.text === "(" && formOfPositions(list, 0, change, scene.comparison) === "unsure";
    if (!isSure)
      return isMute && change.slots.some((slot, to) => originsOf(change)[to] !== to)
        ? [{ aspect: "fields", at, options: [] }]
        : [];
    return [{ aspect: "fields", at, options: patternOptions(list, given, change, scene) }];
  }
  const passing = given.flatMap(({ slot, entry, value }) => {
    const successor = change.slots.find(({ was }) => was === slot);
    const label = list.open.text === "{" && entry.head === value.first ? `${slot.name}: ` : "";
    const isAsItWas = scene.comparison.isUntouched(value.first.previous, value.first);
    return successor && isAsItWas && (use.diagnosis || !mayHaveChangedType(value, scene))
      ? mendPassing(value, successor, scene, label)
      : [];
  });
  if (form !== "old") return passing;
  return [{ aspect: "fields", at, options: literalOptions(whole, list, given, change, scene) }, ...passing];
};

function isInPattern(whole: Stretch, { trees, comparison }: Scene): boolean {
  const node = comparison.code.exampleAt(whole) ? null : trees.nodeAt(whole);
  return node && !closest(node, "token_tree") ? node.type.endsWith("pattern") : isLoosePattern(whole);
}

/** Undefined where the list cannot be read. */
function givenIn(list: List, { was, slots }: Reshaped): Given[] | undefined {
  const rest = list.entries.findIndex(
    ({ head, last }) => head.text === ".." && (list.open.text === "{" || head === last),
  );
  const given = list.entries.flatMap((entry, at): Given[] => {
    if (at === rest) return [];
    if (list.open.text === "(") {
      const slot = was.slots.at(rest >= 0 && at > rest ? at - list.entries.length : at);
      return slot ? [{ slot, entry, value: entry }] : [];
    }
    const name = fieldOf(entry);
    const successor = slots.find(({ now }) => now.name === name?.text);
    const slot = was.slots.find((each) => each.name === name?.text) ?? successor?.was ?? successor?.now;
    const value =
      name?.next?.text === ":" && name.next.next
        ? stretch(name.next.next, entry.last)
        : stretch(entry.head, entry.last);
    return slot ? [{ slot, entry, value }] : [];
  });
  return given.length + Number(rest >= 0) === list.entries.length ? given : undefined;
}

function successorOf({ slot }: Given, { slots }: Reshaped): Item | undefined {
  return slots.find(({ was, now }) => was === slot || now === slot)?.now;
}

/** `name: value`, or the shorthand. */
function labelled(name: string, value: Piece, { comparison }: Scene): Piece[] {
  const text = typeof value === "string" ? value : comparison.code.textOf(value);
  return text.replace(/^(ref )?(mut )?/, "") === name ? [value] : [`${name}: `, value];
}

function patternOptions(list: List, given: readonly Given[], change: Reshaped, scene: Scene): Option[] {
  const { now, slots } = change;
  const { code } = scene.comparison;
  const lost = given.filter((each) => !successorOf(each, change));
  const tested = lost.find(
    ({ value }) =>
      !/^((ref )?(mut )?[\p{Ll}_]\w*)$/u.test(code.textOf(value)) || /^(true|false)$/.test(value.last.text),
  );
  const doubt = tested && `the pattern no longer tests for \`${code.textOf(tested.value)}\``;
  const kept = given.filter((each) => !lost.includes(each));
  if (now.shape === "unit") return [{ rewrites: [withoutList(list)], doubt }];
  if (now.shape === "tuple") {
    if (kept.length === 0 && hasRest(list) && list.open.text === "(") return only();
    const values = slots.map((slot) => [kept.find((each) => successorOf(each, change) === slot.now)?.value ?? "_"]);
    return [{ rewrites: [relist(list, values, code, "(")], doubt }];
  }
  const entries = kept.map((each) =>
    list.open.text === "{" ? [each.entry] : labelled(successorOf(each, change)?.name ?? "", each.value, scene),
  );
  // A pattern that names every field does so to be told of a new one.
  const missing = slots.filter((slot) => !kept.some((each) => successorOf(each, change) === slot.now));
  const others = hasRest(list) ? [[".."]] : missing.map((slot) => [`${slot.now.name}: _`]);
  return [{ rewrites: [relist(list, [...entries, ...others], code, "{")], doubt }];
}

function literalOptions(whole: Stretch, list: List, given: readonly Given[], change: Reshaped, scene: Scene): Option[] {
  const { now, slots } = change;
  const { code } = scene.comparison;
  const base = list.entries.filter(({ head }) => head.text === ".." && list.open.text === "{");
  // Only braces can take the other fields from another value.
  const isTuple = now.shape === "tuple" && base.length === 0;
  const kept = given.filter((each) => successorOf(each, change));
  const operands = given.map((each, at) => {
    const successor = successorOf(each, change);
    return { value: each.value, name: each.slot.name, to: successor && (isTuple ? now.slots.indexOf(successor) : at) };
  });
  const missing =
    base.length > 0 ? [] : slots.filter((slot) => !kept.some((each) => successorOf(each, change) === slot.now));
  const fillings = missing.length > 0 ? fillingsFor(list, change, scene) : [{ valueFor: () => "" }];
  const enclosing =
    list.open.text === "(" && now.shape === "named" && isInCondition(whole.first)
      ? [rewrite(whole, "(", whole, ")")]
      : [];

  return fillings.flatMap(({ valueFor, ...standing }) => {
    const build = (pieceFor: (value: Stretch) => Piece): Option["rewrites"] => {
      if (now.shape === "unit") return [withoutList(list)];
      const valueOf = (slot: Item): Piece => {
        const value = kept.find((each) => successorOf(each, change) === slot)?.value;
        return value ? pieceFor(value) : valueFor(slot);
      };
      if (isTuple)
        return [
          relist(
            list,
            now.slots.map((slot) => [valueOf(slot)]),
            code,
            "(",
          ),
        ];
      const entries = kept.map((each) => {
        const isAsItWas = change.was.shape === now.shape && pieceFor(each.value) === each.value;
        return isAsItWas ? [each.entry] : labelled(successorOf(each, change)?.name ?? "", pieceFor(each.value), scene);
      });
      const added = missing.map((slot) => labelled(slot.now.name, valueFor(slot.now), scene));
      return [relist(list, [...entries, ...added, ...base.map((entry) => [entry])], code, "{"), ...enclosing];
    };
    return keepingOrder(whole, operands, build, code).map((option) => ({
      ...option,
      ...standing,
      doubt: option.doubt ?? ("doubt" in standing ? standing.doubt : undefined),
    }));
  });
}

function withoutList({ open, close }: List): Option["rewrites"][number] {
  return rewrite(between(open, open.previous?.end ?? open.start, close.end));
}

/** A constructor that is passed as a function, or a variant that had no fields. */
function mendBareName(use: Use, change: Reshaped, scene: Scene): Mending[] {
  const path = pathAt(use.token);
  if (
    change.was.shape === "unit" &&
    /^[({]$/.test(path.last.next?.text ?? "") &&
    !scene.comparison.isUntouched(path.last, path.last.next)
  )
    return [];
  if (change.was.shape !== "unit" || !isInPattern(path, scene)) return mendAsValue(use, change, scene);
  return [
    {
      aspect: "fields",
      at: path,
      options: only(rewrite(path, path, change.now.shape === "tuple" ? "(..)" : " { .. }")),
    },
  ];
}

function mendAccess(name: Linked, change: Reshaped, { comparison }: Scene): Mending[] {
  const old = change.was.slots.find((slot) => slot.name === name.text);
  const successor = change.slots.find(({ was }) => was === old)?.now;
  if (!old || successor?.name === name.text) return [];
  const keepsNames = change.was.shape === "named" && change.now.shape === "named";
  if (successor)
    return keepsNames
      ? []
      : [{ aspect: "field", at: name, options: only(rewrite(name, successor.name)), isNaming: true }];

  // A field that went can no longer be read, and there is no use in setting it.
  const first = startOfChain(name);
  const value = name.next?.text === "=" ? name.next.next : undefined;
  let end = value;
  while (end && end.text !== ";" && end.opener === name.opener) end = endOfGroup(end).next;
  if (!value || end?.text !== ";" || !end.previous || startOfStatement(name) !== first)
    return [{ aspect: "field", at: name, options: [] }];
  const isNeeded = [stretch(first, name), stretch(value, end.previous)].map(
    (part) => acts(part, comparison.code) || leaves(part),
  );
  if (isNeeded[0]) return [{ aspect: "field", at: name, options: [] }];
  const gap = comparison.code.textOf(between(name, first.previous?.end ?? first.start, first.start));
  const start = first.start - (/\n?[ \t]*$/.exec(gap)?.[0].length ?? 0);
  const removal = isNeeded[1] ? rewrite(stretch(first, name), "let _") : rewrite(between(name, start, end.end));
  return [{ aspect: "field", at: name, options: only(removal) }];
}
