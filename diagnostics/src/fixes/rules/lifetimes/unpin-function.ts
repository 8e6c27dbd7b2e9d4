import type { Edit } from "../../../compiler/problem";
import { borrowsAtFault, lifetimeDemand, TOO_LONG_OR_SHORT } from "../../../diagnosis/suspects";
import { insertAfter } from "../../../syntax/edit-builders";
import { handoversFrom, namesFlowingOut } from "../../../syntax/flows";
import { elidedIn, freshLifetime, isObject, lifetimesOf, slotsIn } from "../../../syntax/lifetime-slots";
import { genericsOf, nameOf } from "../../../syntax/members";
import {
  childOfType,
  contains,
  descendants,
  distinctNodes,
  enclosingFunction,
  field,
  type MaybeNode,
} from "../../../syntax/navigation";
import { ownerName, signatureOf } from "../../../syntax/signatures";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { fixRule, type Proposal } from "../../fix";
import { removeBound } from "./higher-ranked-bound";
import { EFFECTS } from "./search/reannotations";
import { nameOnItem, pinnedIn } from "./search/type-mentions";

/** A function asks for `'static`, or makes trait objects that do, where any lifetime would serve. */
export const unpinFunction = fixRule({
  name: "unpin-function",
  kinds: [...TOO_LONG_OR_SHORT, "hidden-lifetime"],
  propose({ diagnosis, node, trees }) {
    if (diagnosis.kind !== "hidden-lifetime" && lifetimeDemand(diagnosis)?.lifetime !== "'static") return [];
    const callees = handoversFrom(trees, borrowsAtFault(trees, diagnosis)).map(({ callee }) => callee);
    return distinctNodes([...callees, enclosingFunction(node)]).flatMap((callable) => [
      ...withoutBound(callable),
      ...withOneLifetime(trees, callable),
    ]);
  },
});

function headOf(callable: SyntaxNode): MaybeNode[] {
  return [field(callable, "type_parameters"), field(callable, "parameters"), childOfType(callable, "where_clause")];
}

function withoutBound(callable: SyntaxNode): Proposal[] {
  const bounds = headOf(callable)
    .flatMap((part) => descendants(part, "lifetime"))
    .filter(
      ({ text, parent }) =>
        text === "'static" &&
        /^(trait_bounds|bounded_type)$/.test(parent?.type ?? "") &&
        !/\bdyn\b/.test(parent?.text ?? ""),
    );
  return [
    {
      title: `Stop requiring \`'static\` in \`${nameOf(callable)}\``,
      ...EFFECTS.loosens,
      edits: bounds.map(removeBound),
    },
  ];
}

/** All that goes into the function, and all that was `'static` in it, gets one lifetime. */
function withOneLifetime(trees: SyntaxTrees, callable: SyntaxNode): Proposal[] {
  const result = field(callable, "return_type");
  const opaque = slotsIn(trees, result).filter(({ node }) => node.type === "abstract_type");
  const pinned = [...headOf(callable), result].flatMap((part) => pinnedIn(trees, part));
  if (pinned.length + opaque.length === 0) return [];
  const flowing = namesFlowingOut(callable);
  const lent = signatureOf(trees, callable).slots.filter(
    (slot) => slot.role === "input" && !slot.written && !isObject(slot.node) && flowing.has(ownerName(slot)),
  );
  const [declared] = lifetimesOf(callable);
  const isGivenAny =
    lent.length > 0 ||
    declared ||
    pinned.some(({ node }) => !contains(result, node)) ||
    outliving(callable, "'_").length > 0;
  if (!isGivenAny) return [];
  const lifetime = declared ?? freshLifetime(callable);
  const results = lent.length > 0 ? elidedIn(trees, result) : [];
  const edits = [
    ...nameOnItem(callable, [...pinned, ...opaque, ...lent, ...results]),
    ...outliving(callable, lifetime),
  ];
  const cost = "what it makes or keeps cannot outlive what it is given";
  return [
    {
      title: `Let \`${nameOf(callable)}\` work with borrowed values`,
      cost,
      price: "signature",
      confidence: "unlikely",
      edits,
    },
  ];
}

/** Bounds the function's type parameters, named or `impl`, that have no lifetime bound yet. */
export function outliving(callable: SyntaxNode, lifetime: string): Edit[] {
  const clause = childOfType(callable, "where_clause")?.text ?? "";
  const named = genericsOf(callable).filter(
    (each) =>
      each.type === "type_parameter" &&
      !/'\w+\s*(\+|$)/.test(each.text) &&
      !new RegExp(`\\b${nameOf(each)}:[^,]*'static`).test(clause),
  );
  const anonymous = descendants(field(callable, "parameters"), "abstract_type").filter(
    (type) => type.parent?.type === "parameter" && !type.text.includes("'static"),
  );
  return [
    ...named.map((each) => insertAfter(each, `${field(each, "bounds") ? " +" : ":"} ${lifetime}`)),
    ...anonymous.map((type) => insertAfter(type, ` + ${lifetime}`)),
  ];
}
