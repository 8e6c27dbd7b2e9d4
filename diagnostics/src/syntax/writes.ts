import { usesOf } from "./bindings";
import { asCall, calleesOf, methodCallOn, parametersTaking, type Call } from "./calls";
import { callsIn, isObservable, onlyReads } from "./effects";
import { baseTypeName, fieldDeclarationOf, ownerOf, receiverOf } from "./items";
import { descendants, distinctNodes, field, partsOf, same, type MaybeNode } from "./navigation";
import { dereferenced } from "./places";
import type { SyntaxNode, SyntaxTrees } from "./syntax-trees";

export interface Mutation {
  place: SyntaxNode;
  /** `grow` and `shrink` add or remove items, and leave the others as they are. */
  how: "assign" | "grow" | "shrink" | "rearrange";
}

const CHANGES = [
  ["grow", /^(push\w*|insert\w*|extend\w*|append|entry|reserve|get_or_insert\w*)$/],
  ["shrink", /^(pop\w*|\w*remove\w*|clear|truncate|drain|retain\w*|take|dedup\w*|resize|split_off|next)$/],
  [
    "rearrange",
    /^(sort\w*|reverse|swap|fill|rotate_\w+|make_ascii_\w+|(copy|clone)_from\w*|set|replace\w*|read\w+|write\w*)$/,
  ],
] as const;

/** These have namesakes on strings and iterators that change nothing. */
const HARMLESS = /^(take|replace|replacen|next)$/;

const MOST_FUNCTIONS = 30;

/** The code itself, and the bodies of the user's functions that it may call, however indirectly. */
export function reachedFrom(trees: SyntaxTrees, code: readonly SyntaxNode[]): SyntaxNode[] {
  const reached = [...code];
  for (const part of reached) {
    const callees = callsIn(part).flatMap((call) =>
      calleesOf(trees, call).filter((callee) => mayReceive(trees, call, callee)),
    );
    const bodies = distinctNodes(callees.map((callee) => field(callee, "body")));
    if (reached.length < MOST_FUNCTIONS)
      reached.push(...bodies.filter((body) => !reached.some((seen) => same(seen, body))));
  }
  return reached;
}

/** `self.items.insert(..)` is not the user's own `insert` where the field's type says otherwise. */
function mayReceive(trees: SyntaxTrees, { receiver }: Call, callee: SyntaxNode): boolean {
  const type = field(fieldDeclarationOf(trees, receiver), "type");
  return (
    !/^(Vec|VecDeque|\w+(Map|Set)|String|Option)$/.test(baseTypeName(type?.text ?? "")) ||
    field(ownerOf(callee), "trait") !== null
  );
}

/** The places that the code, and the user's functions that it calls, are seen to change. */
export function writesBy(trees: SyntaxTrees, code: readonly SyntaxNode[]): Mutation[] {
  return reachedFrom(trees, code).flatMap((part) => {
    const assignments = descendants(part, "assignment_expression", "compound_assignment_expr");
    const assigned = assignments.map((each): Mutation => ({ place: field(each, "left") ?? each, how: "assign" }));
    return [
      ...assigned,
      ...callsIn(part).flatMap((call) => [
        ...changeOfReceiver(call),
        ...call.args.flatMap((each) => changeOfArgument(trees, each)),
      ]),
    ];
  });
}

function changeOfReceiver({ name, receiver, node }: Call): Mutation[] {
  const how = CHANGES.find(([, names]) => names.test(name.text))?.[0];
  const isOfTemporary =
    receiver?.type === "call_expression" ||
    (name.text !== "next" &&
      node.parent?.type !== "expression_statement" &&
      partsOf(field(node, "arguments")).length > 0);
  return how && receiver && !(HARMLESS.test(name.text) && isOfTemporary) ? [{ place: receiver, how }] : [];
}

/** What is lent mutably may be changed in any way, unless the user's function shows that it leaves the whole as it is. */
function changeOfArgument(trees: SyntaxTrees, argument: SyntaxNode): Mutation[] {
  const parameters = parametersTaking(trees, argument);
  const isLent =
    /^&mut\b/.test(argument.text) ||
    parameters.some((parameter) => /^&.*\bmut\b/.test(field(parameter, "type")?.text ?? ""));
  if (!isLent) return [];
  const place = argument.type === "reference_expression" ? (field(argument, "value") ?? argument) : argument;
  const uses = parameters.flatMap((parameter) => usesOf(field(parameter, "pattern")));
  if (parameters.length === 0) return [{ place, how: "assign" }];
  return uses.flatMap((use): Mutation[] => {
    const call = methodCallOn(use);
    if (call) return changeOfReceiver(call).map(({ how }) => ({ place, how }));
    return use.parent?.type === "field_expression" ? [] : [{ place, how: "assign" }];
  });
}

/** The names along a place, from its variable on: `self`, `rows` and `total` for `self.rows[i].total`. */
export function namesAlong(place: MaybeNode): string[] {
  if (!place || place.namedChildCount === 0) return place ? [place.text] : [];
  const call = asCall(place);
  if (call) return namesAlong(call.receiver);
  const rest = namesAlong(field(place, "value") ?? place.firstNamedChild);
  return place.type === "field_expression" ? [...rest, field(place, "field")?.text ?? ""] : rest;
}

/** The variable or field that a write changes as a whole; undefined when it changes an item of one. */
export function wholeChangedBy({ place }: Mutation): string | undefined {
  const whole = dereferenced(place) ?? place;
  return /^(identifier|self|field_expression)$/.test(whole.type) ? namesAlong(whole).at(-1) : undefined;
}

/** Whether the code, or a function that it calls, mentions a field with this name. */
export function mayUseField(trees: SyntaxTrees, code: readonly SyntaxNode[], name: string): boolean {
  const mentions = (part: SyntaxNode): SyntaxNode[] =>
    descendants(part, "field_identifier", "shorthand_field_identifier");
  return reachedFrom(trees, code).some((part) =>
    mentions(part).some((each) => each.text === name && !methodCallOn(each)),
  );
}

export function takesMutably(trees: SyntaxTrees, call: Call): boolean {
  return calleesOf(trees, call).some((callee) => /^&.*\bmut\b/.test(receiverOf(callee)?.text ?? ""));
}

/** Whether the expression changes nothing and shows nothing, so that it may run once more. */
export function isRepeatable(trees: SyntaxTrees, expression: SyntaxNode): boolean {
  const writes = writesBy(trees, [expression]).filter(
    ({ place, how }) => !(how === "grow" && methodCallOn(place)?.name.text === "entry"),
  );
  const isKnown = (call: Call): boolean => LOOKS.test(call.name.text) || calleesOf(trees, call).length > 0;
  return (
    writes.length === 0 &&
    reachedFrom(trees, [expression]).every((part) =>
      callsIn(part).every((call) => isKnown(call) || (onlyReads(call.node) && !isObservable(trees, call.node))),
    )
  );
}

const LOOKS =
  /^(\w+_mut|as_\w+|get|first|last|front|back|iter|values|keys|r?find\w*|filter|map|and_then|rev|skip|nth|next|enumerate|r?position|m(ax|in)\w*|ok_or\w*|unwrap|expect|peek|entry|or_default|or_insert\w*|downcast_ref|eq|cmp|partial_cmp|any|all)$/;
