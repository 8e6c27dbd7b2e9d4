import type { Edit } from "../../../compiler/problem";
import { TOO_LONG_OR_SHORT, typesInvolved } from "../../../diagnosis/suspects";
import { usesOf } from "../../../syntax/bindings";
import { insertAfter } from "../../../syntax/edit-builders";
import { baseTypeName, FUNCTION_ITEMS } from "../../../syntax/items";
import {
  freshLifetime,
  isInCallback,
  lifetimesOf,
  redeclare,
  slotsIn,
  writeLifetimes,
  type TypeSlot,
} from "../../../syntax/lifetime-slots";
import { nameOf } from "../../../syntax/members";
import {
  closest,
  contains,
  descendants,
  distinctNodes,
  enclosingFunction,
  field,
  isField,
  partsOf,
  returnedExpressions,
  same,
  type MaybeNode,
} from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { fixRule, type Proposal } from "../../fix";
import { EFFECTS } from "./search/reannotations";
import { headOwning, mentionsOf } from "./search/type-mentions";

/** A type has one lifetime for two things, as in `&'a mut Report<'a>`, so neither borrow can end before the other. */
export const splitLifetime = fixRule({
  name: "split-lifetime",
  kinds: TOO_LONG_OR_SHORT,
  propose({ diagnosis, trees }) {
    return typesInvolved(trees, diagnosis).flatMap((item) => {
      const slots = slotsIn(trees, field(item, "body") ?? field(item, "type")).filter(({ written }) =>
        lifetimesOf(item).includes(written ?? ""),
      );
      const shared = slots.filter((slot) => slots.some((other) => other !== slot && other.written === slot.written));
      // Two shared references can shrink to a common lifetime by themselves; a mutable one or a nested one cannot.
      const isRigid = ({ node }: TypeSlot): boolean =>
        /^&'\w+ mut\b/.test(node.text) || (node.type === "reference_type" && descendants(node, "lifetime").length > 1);
      const suspects = [...shared.filter(isRigid), ...shared.filter((slot) => !isRigid(slot))].slice(
        0,
        shared.length === 2 ? 1 : MOST_SLOTS,
      );
      return suspects.map((slot) =>
        isInCallback(slot.node) ? elided(item, slot) : split(trees, item, slot, isRigid(slot)),
      );
    });
  },
});

const MOST_SLOTS = 3;

function elided(item: SyntaxNode, slot: TypeSlot): Proposal {
  return {
    title: `Free the argument from \`${slot.written}\` in \`${nameOf(item)}\``,
    ...EFFECTS.loosens,
    // Whoever supplies the callback must now supply a more general one.
    asksLess: false,
    edits: writeLifetimes([slot], () => undefined),
  };
}

function split(trees: SyntaxTrees, item: SyntaxNode, slot: TypeSlot, isSuspect: boolean): Proposal {
  const name = nameOf(closest(slot.node, "field_declaration"));
  const bare = (node: MaybeNode): string | undefined => node?.text.replace(/'\w+\s*/g, "");
  const lists = mentionsOf(trees, item).flatMap(
    (mention) => (isField(mention, "type") && field(mention.parent, "type_arguments")) || [],
  );
  const owners = distinctNodes([item, ...lists.map((list) => implAround(list, item) ?? headOwning(list))]);
  const edits = owners.flatMap((owner) => {
    const lifetime = freshLifetime(owner);
    const own = lists.filter((list) => same(implAround(list, item) ?? headOwning(list), owner));
    // What is passed in for the field, or handed out of it, has the field's type.
    const heads = descendants(owner, ...FUNCTION_ITEMS).flatMap((callable) => [
      field(callable, "parameters"),
      field(callable, "return_type"),
    ]);
    const twins = heads
      .flatMap((head) => slotsIn(trees, head))
      .filter(
        ({ node, written }) => written && written !== "'static" && bare(node) === bare(slot.node) && isFor(node, name),
      );
    const isNeeded =
      twins.length > 0 ||
      (!FUNCTION_ITEMS.includes(owner.type) && owner.type !== "impl_item") ||
      own.some((list) => !closest(list, "parameter") && !contains(field(owner, "type"), list));
    const argument = (list: SyntaxNode): Edit =>
      insertAfter(partsOf(list).findLast(({ type }) => type === "lifetime") ?? list, `, ${isNeeded ? lifetime : "'_"}`);
    return [
      ...(isNeeded ? redeclare(owner, [lifetime]) : []),
      ...own.map(argument),
      ...writeLifetimes(same(owner, item) ? [slot] : twins, () => lifetime),
    ];
  });
  const title = `Give ${name ? `\`${name}\`` : "one field"} a lifetime of its own in \`${nameOf(item)}\``;
  return {
    title,
    cost: "the type gains a lifetime parameter",
    price: "signature",
    confidence: isSuspect ? undefined : "unlikely",
    edits,
  };
}

function implAround(node: SyntaxNode, item: SyntaxNode): SyntaxNode | null {
  const block = closest(node, "impl_item");
  return baseTypeName(field(block, "type")?.text ?? "") === nameOf(item) ? block : null;
}

/** Whether the parameter or the result that has this slot goes into the field, or comes out of it. */
function isFor(slot: SyntaxNode, name: string): boolean {
  const parameter = field(closest(slot, "parameter"), "pattern");
  const sites = parameter
    ? usesOf(parameter).map((use) =>
        closest(use, "field_initializer", "shorthand_field_initializer", "assignment_expression"),
      )
    : returnedExpressions(enclosingFunction(slot));
  return !name || sites.some((site) => site?.text.match(/\w+/g)?.includes(name));
}
