import { asCall, methodCallOn } from "../../../syntax/calls";
import {
  insertAfter,
  insertLineBefore,
  keepOnly,
  replace,
  startsItsLine,
  suffix,
  wrap,
} from "../../../syntax/edit-builders";
import {
  closest,
  enclosingFunction,
  field,
  nodeAt,
  partsOf,
  returnedExpressions,
  same,
} from "../../../syntax/navigation";
import { isExpression, isInType, quoted, quotedIn } from "../../../syntax/places";
import { isInteger, isNumber, isReference, isScalar, referent, withoutReferences } from "../../../syntax/printed-types";
import type { FixRule, Proposal, RuleContext } from "../../fix";
import { ALLOCATES, COPIES, FREE } from "./costs";

const ADAPTERS =
  /^(map|filter|filter_map|flat_map|enumerate|zip|rev|sum|product|fold|any|all|find|position|count|min|max|collect|for_each|skip|take|next|cloned|copied|(max|min)_by(_key)?)$/;
const COLLECTS_REFERENCES = /^a value of type `(.+)` cannot be built from an iterator over elements of type `(&.+)`$/;
const SUMS_OTHER_NUMBERS = /^a value of type `(\w+)` cannot be made by (?:summing|calculating)[^`]*`(.+)`/;
const YIELDS_REFERENCES = /to be an iterator that yields `(.+)`, but it yields `(&.+)`$/;

/** A collection that is used as an iterator, and items that are references where values are needed. */
export const iteration: FixRule = {
  name: "iteration",
  codes: ["E0599", "E0277", "E0308", "E0271"],
  propose: (context) =>
    context.problem.code === "E0599"
      ? [...startIterating(context), ...joinAsText(context)]
      : [...loopOver(context), ...ownItems(context), ...widenItems(context), ...numberItems(context)],
};

function startIterating({ problem, trees }: RuleContext): Proposal[] {
  const call = methodCallOn(nodeAt(trees, problem.span));
  const type = withoutReferences(quotedIn(problem.message).find((text) => text !== call?.name.text) ?? "");
  if (!call?.receiver) return [];
  const { receiver, name } = call;
  const isText = type === "str" || type === "String";
  if (isText && /^(into_)?iter$/.test(name.text))
    return [
      { title: "Iterate with `.chars()`", ...FREE, edits: [replace(name, "chars")] },
      { title: "Iterate over the bytes", ...FREE, confidence: "unlikely", edits: suffix(receiver, ".as_bytes()") },
    ];
  if (!ADAPTERS.test(name.text) || !(isText || /^(\[|(Vec|VecDeque|(Hash|BTree)(Map|Set))<)/.test(type))) return [];
  return (isText ? ["chars"] : ["iter", "into_iter"]).map((method) => ({
    title: `Iterate over ${quoted(receiver)} with \`.${method}()\``,
    ...(method === "into_iter" ? { price: "conversion", cost: "uses the collection up" } : FREE),
    edits: suffix(receiver, `.${method}()`),
  }));
}

function loopOver({ problem, trees }: RuleContext): Proposal[] {
  const node = nodeAt(trees, problem.span);
  const type = /^`(.+)` is not an iterator$/.exec(problem.message)?.[1];
  if (!node || !type || !isExpression(node)) return [];
  if (isInteger(type)) {
    return [
      { title: `Count up to ${quoted(node)}`, price: "behaviour", cost: "starts at 0", edits: wrap(node, "0..", "") },
    ];
  }
  const value = node.type === "reference_expression" ? (field(node, "value") ?? node) : node;
  const method = /^(str|String)$/.test(withoutReferences(type)) ? "chars" : "iter";
  const edits = [...keepOnly(node, value), ...suffix(value, `.${method}()`)];
  const byCall: Proposal = { title: `Iterate with \`.${method}()\``, ...FREE, edits };
  if (same(value, node) || method === "chars") return [byCall];
  return [{ title: `Remove the \`&\` before ${quoted(value)}`, ...FREE, edits: keepOnly(node, value) }, byCall];
}

function ownItems({ problem, trees }: RuleContext): Proposal[] {
  const [, needed, item] = COLLECTS_REFERENCES.exec(problem.message) ?? YIELDS_REFERENCES.exec(problem.message) ?? [];
  const node = nodeAt(trees, problem.span);
  const isCollected = problem.code === "E0277";
  const receiver = isCollected
    ? asCall(closest(node, "call_expression"))?.receiver
    : node && isInType(node)
      ? returnedExpressions(enclosingFunction(node))[0]
      : node;
  if (!needed || !item || !receiver) return [];
  const owned = referent(item);
  const [call, cost] =
    owned === "str" || (owned === "&str" && needed.includes("String"))
      ? [".map(|text| text.to_string())", ALLOCATES]
      : isScalar(owned) || isReference(owned)
        ? [".copied()", FREE]
        : [".cloned()", COPIES];
  const dot = isCollected ? receiver.nextSibling : null;
  const edit = dot && startsItsLine(dot) ? insertLineBefore(dot, call) : insertAfter(receiver, call);
  return [{ title: `${isCollected ? "Collect" : "Yield"} values with \`${call}\``, ...cost, edits: [edit] }];
}

function widenItems({ problem, trees }: RuleContext): Proposal[] {
  const [, total = "", item = ""] = SUMS_OTHER_NUMBERS.exec(problem.message) ?? [];
  const receiver = asCall(closest(nodeAt(trees, problem.span), "call_expression"))?.receiver;
  if (!receiver || !isNumber(total) || !isNumber(referent(item))) return [];
  const dropsFractions = isInteger(total) && !isInteger(referent(item));
  return [
    {
      title: `Cast each item to \`${total}\``,
      price: dropsFractions ? "behaviour" : "conversion",
      cost: dropsFractions ? "drops the fractions" : "a value that does not fit changes silently",
      edits: suffix(receiver, `.map(|${isReference(item) ? "&" : ""}n| n as ${total})`),
    },
  ];
}

/** Only text can be joined. */
function joinAsText({ problem, trees }: RuleContext): Proposal[] {
  const call = methodCallOn(nodeAt(trees, problem.span));
  if (!call?.receiver || !/^the method `join` exists for/.test(problem.message)) return [];
  const edits = suffix(call.receiver, ".iter().map(ToString::to_string).collect::<Vec<_>>()");
  return [{ title: "Turn the items into text first", ...ALLOCATES, edits }];
}

function numberItems({ problem, trees }: RuleContext): Proposal[] {
  const pattern = nodeAt(trees, problem.span);
  const items =
    pattern?.type === "tuple_pattern" && pattern.parent?.type === "for_expression"
      ? field(pattern.parent, "value")
      : null;
  if (!items || problem.code !== "E0308" || partsOf(pattern).length !== 2) return [];
  const collection = items.type === "reference_expression" ? (field(items, "value") ?? items) : items;
  const start =
    asCall(items) || /^range/.test(items.type)
      ? ""
      : items.text.startsWith("&mut ")
        ? ".iter_mut()"
        : same(collection, items)
          ? ".into_iter()"
          : ".iter()";
  return [
    {
      title: "Number the items with `.enumerate()`",
      ...FREE,
      edits: [...keepOnly(items, collection), ...suffix(collection, `${start}.enumerate()`)],
    },
  ];
}
