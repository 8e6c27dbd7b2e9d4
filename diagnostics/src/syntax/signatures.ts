import { ownerOf, receiverOf } from "./items";
import { isInCallback, isObject, lifetimesOf, slotsIn, type TypeSlot } from "./lifetime-slots";
import { childOfType, descendants, field, partsOf, same, type MaybeNode } from "./navigation";
import type { SyntaxNode, SyntaxTrees } from "./syntax-trees";

/** A slot of a signature, with the lifetime that it has once elision is undone. */
export interface Slot extends TypeSlot {
  /** `header` is in the `impl` around the function; `callback` is in an `Fn` bound, or in another bound's arguments. */
  role: "header" | "input" | "result" | "callback";
  parameter?: SyntaxNode;
  /** Equal for the matching slots of a trait's method and of its implementations. */
  key: string;
  /** A name, or for one that has none a number such as `'1`. Empty when elision gives none. */
  lifetime: string;
}

export interface Signature {
  callable: SyntaxNode;
  slots: Slot[];
}

export function signatureOf(trees: SyntaxTrees, callable: SyntaxNode): Signature {
  const slots: Slot[] = [];
  const add = (role: Slot["role"], key: string, type: MaybeNode, parameter?: SyntaxNode): void => {
    const bound = descendants(type, "for_lifetimes", "higher_ranked_trait_bound")
      .map((binder) => /^for\s*<[^>]*>/.exec(binder.text)?.[0])
      .join();
    slotsIn(trees, type).forEach((slot, index) => {
      const { node, written } = slot;
      const isCallback = isInCallback(node) || role === "callback";
      const isBoundless = isObject(node) && (isCallback || (role === "input" && node.type === "abstract_type"));
      if (
        isBoundless ||
        (written && bound.includes(written)) ||
        /^(trait_bounds|lifetime_parameter|where_predicate)$/.test(
          node.type === "lifetime" ? (node.parent?.type ?? "") : "",
        )
      )
        return;
      const unnamed = isCallback || role === "result" ? "" : `'${slots.length + 1}`;
      const lifetime = written ?? (isObject(node) ? "'static" : unnamed);
      slots.push({ ...slot, role: isCallback ? "callback" : role, parameter, key: `${key} ${index}`, lifetime });
    });
  };
  const owner = ownerOf(callable);
  for (const part of ["trait", "type"]) add("header", part, field(owner, part));
  partsOf(field(callable, "parameters")).forEach((each, index) =>
    add("input", `${index}`, field(each, "type") ?? each, each),
  );
  add("callback", "generics", field(callable, "type_parameters"));
  add("callback", "where", childOfType(callable, "where_clause"));
  add("result", "result", field(callable, "return_type"));
  // In `impl From<&str>`, the `&str` of `fn from` is the one in the header.
  for (const slot of slots.filter(({ role, written }) => role === "input" && !written)) {
    slot.lifetime =
      slots.find(({ key, node }) => key.startsWith("trait") && node.text === slot.node.text)?.lifetime ?? slot.lifetime;
  }
  const elided = elidedLifetime({ callable, slots }, (slot) => slot.lifetime);
  for (const slot of slots) if (slot.role === "result") slot.lifetime ||= elided ?? "";
  return { callable, slots };
}

/** The lifetime that a result gets when it names none: the receiver's, or that of the only parameter that has one. */
export function elidedLifetime({ callable, slots }: Signature, lifetimeOf: (slot: Slot) => string): string | undefined {
  const inputs = slots.filter(
    (slot) => slot.role === "input" && !(isObject(slot.node) && lifetimeOf(slot) === "'static"),
  );
  const [first] = inputs;
  if (!first) return undefined;
  const isAlone = inputs.every(
    (slot) => same(slot.parameter, first.parameter) && lifetimeOf(slot) === lifetimeOf(first),
  );
  return isAlone || same(first.parameter, receiverOf(callable)) ? lifetimeOf(first) : undefined;
}

export function isNamed(lifetime: string): boolean {
  return /^'\D/.test(lifetime);
}

/** The name of the parameter that has the slot; for the header, `self`. */
export function ownerName({ parameter }: Slot): string {
  return field(parameter, "pattern")?.text ?? "self";
}

/** Whether the slot is the `&` by which its parameter is passed. */
export function isOutermost({ node, parameter }: Slot): boolean {
  return node.text.startsWith("&") && (same(node, parameter) || same(node.parent, parameter));
}

/** `&'a mut self` in an `impl<'a>`, or `&'a mut T<'a>`: the value is lent for as long as its own borrows last. */
export function lendsForEver({ callable, slots }: Signature, slot: Slot): boolean {
  const isReceiver = same(slot.parameter, receiverOf(callable));
  const inner = slots.filter(
    (other) => other !== slot && (same(other.parameter, slot.parameter) || (isReceiver && other.role === "header")),
  );
  const isOwners = isReceiver && (slot.written === "'static" || lifetimesOf(ownerOf(callable)).includes(slot.lifetime));
  return isOutermost(slot) && (isOwners || inner.some((other) => other.lifetime === slot.lifetime));
}
