import { asCall, calleesOf, callTaking, type Call } from "./calls";
import { callsIn } from "./effects";
import { receiverOf } from "./items";
import { childOfType, descendants, field, same, type MaybeNode } from "./navigation";
import type { SyntaxNode, SyntaxTrees } from "./syntax-trees";

export interface Write {
  place: SyntaxNode;
  /** It only adds or removes items, and leaves the others as they are. */
  resizes: boolean;
}

const RESIZES =
  /^(push\w*|pop\w*|insert\w*|\w*remove\w*|clear|extend\w*|truncate|drain|retain|append|entry|take|dedup\w*|resize|reserve)$/;
const ALTERS = /^(sort\w*|reverse|swap|fill|rotate_\w+|make_ascii_\w+|(copy|clone)_from\w*|set|replace_range|next)$/;

/** The code itself, and the bodies of the user's functions that it may call, however indirectly. */
export function reachedFrom(trees: SyntaxTrees, code: readonly SyntaxNode[]): SyntaxNode[] {
  const reached = [...code];
  for (const part of reached) {
    const bodies = callsIn(part).flatMap((call) =>
      calleesOf(trees, call).flatMap((callee) => field(callee, "body") ?? []),
    );
    if (reached.length < MOST_FUNCTIONS)
      reached.push(...bodies.filter((body) => !reached.some((seen) => same(seen, body))));
  }
  return reached;
}

const MOST_FUNCTIONS = 30;

/** The places that the code is seen to change. What the user's functions do is in their own bodies. */
export function writesIn(code: SyntaxNode): Write[] {
  const assigned = descendants(code, "assignment_expression", "compound_assignment_expr").map((each) =>
    field(each, "left"),
  );
  const lent = descendants(code, "reference_expression")
    .filter((borrow) => childOfType(borrow, "mutable_specifier") && callTaking(borrow))
    .map((borrow) => field(borrow, "value"));
  const called = callsIn(code).flatMap(({ name, receiver }) =>
    receiver && (RESIZES.test(name.text) || ALTERS.test(name.text))
      ? { place: receiver, resizes: RESIZES.test(name.text) }
      : [],
  );
  return [...[...assigned, ...lent].flatMap((place) => (place ? { place, resizes: false } : [])), ...called];
}

/** The names along a place, from its variable on: `self`, `rows` and `total` for `self.rows[i].total`. */
export function pathOf(place: MaybeNode): string[] {
  if (!place || place.namedChildCount === 0) return place ? [place.text] : [];
  const call = asCall(place);
  if (call) return pathOf(call.receiver);
  const rest = pathOf(field(place, "value") ?? place.firstNamedChild);
  return place.type === "field_expression" ? [...rest, field(place, "field")?.text ?? ""] : rest;
}

/** Whether the code, or a function that it calls, may change a field with this name, or something in it. */
export function mayChangeField(trees: SyntaxTrees, code: SyntaxNode, name: string): boolean {
  return reachedFrom(trees, [code]).some((part) => {
    const lent = callsIn(part).map((call) =>
      /_mut\b/.test(call.name.text) || takesMutably(trees, call) ? call.receiver : null,
    );
    const borrowed = descendants(part, "reference_expression").filter((each) => childOfType(each, "mutable_specifier"));
    return [...writesIn(part).map(({ place }) => place), ...lent, ...borrowed].some((place) =>
      pathOf(place).includes(name),
    );
  });
}

export function takesMutably(trees: SyntaxTrees, call: Call): boolean {
  return calleesOf(trees, call).some((callee) => /^&.*\bmut\b/.test(receiverOf(callee)?.text ?? ""));
}
