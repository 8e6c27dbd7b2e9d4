import { lifetimeDemand, shortLivedBorrow } from "../../../diagnosis/suspects";
import { usesOf } from "../../../syntax/bindings";
import { asCall, methodCallOn, type Call } from "../../../syntax/calls";
import { keepOnly, replaceRange, suffix } from "../../../syntax/edit-builders";
import { contains, field, partsOf } from "../../../syntax/navigation";
import { dereferenced } from "../../../syntax/places";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { writesBy } from "../../../syntax/writes";
import { fixRule, type Proposal } from "../../fix";

const CONSUMING = /^(iter|keys|values)(_mut)?$|^drain$/;

/** An iterator borrows a collection that ends before the iterator or its items do. */
export const consumeTheCollection = fixRule({
  name: "consume-the-collection",
  kinds: ["returns-local", "dropped-while-borrowed"],
  propose({ diagnosis, node, trees }) {
    const borrow = shortLivedBorrow(trees, diagnosis);
    const call = methodCallOn(borrow);
    const result = trees.nodeAt(lifetimeDemand(diagnosis)?.place) ?? node;
    return call ? [...consuming(call), ...collecting(trees, call, result)] : [];
  },
});

function consuming({ name, node, args }: Call): Proposal[] {
  if (!CONSUMING.test(name.text) || (args[0] && args[0].text !== "..")) return [];
  const method = `into_${name.text.replace("drain", "iter").replace("_mut", "")}`;
  const edits = [replaceRange(node, name.startIndex, node.endIndex, `${method}()`)];
  const copying = laterCalls(node).find((later) => /^(cloned|copied)$/.test(later.name.text));
  if (copying?.receiver) edits.push(...keepOnly(copying.node, copying.receiver));
  const closures = laterCalls(node).flatMap((later) => later.args.filter(({ type }) => type === "closure_expression"));
  const unreferenced = closures.flatMap((closure) => {
    const [item] = partsOf(field(closure, "parameters"));
    const pattern = item?.type === "reference_pattern" ? keepOnly(item, item.lastChild ?? item) : [];
    const derefs = usesOf(item)
      .filter((use) => dereferenced(use.parent))
      .flatMap((use) => keepOnly(use.parent ?? use, use));
    return [...pattern, ...derefs];
  });
  const proposal: Proposal = {
    title: `Use \`${method}()\` instead of \`${name.text}()\``,
    cost: "the iterator owns the items",
    price: "free",
    restates: true,
    edits,
  };
  return unreferenced.length > 0
    ? [
        proposal,
        { ...proposal, title: `${proposal.title}, and take the items by value`, edits: [...edits, ...unreferenced] },
      ]
    : [proposal];
}

/** Where no method consumes the source, its items can be drawn while it is still there. */
function collecting(trees: SyntaxTrees, call: Call, result: SyntaxNode): Proposal[] {
  const whole = laterCalls(call.node).at(-1)?.node ?? call.node;
  const isIterator = /^(iter|keys|values|chars|bytes|char_indices|lines|r?split\w*|chunks\w*|windows|drain)$/.test(
    call.name.text,
  );
  if (
    !isIterator ||
    !contains(result, whole) ||
    /^(collect|next|find\w*|last|nth|m(ax|in)\w*|unwrap\w*)$/.test(asCall(whole)?.name.text ?? "")
  )
    return [];
  const isText = /^(lines|r?split\w*)$/.test(asCall(whole)?.name.text ?? "");
  const edits = suffix(whole, `${isText ? ".map(str::to_string)" : ""}.collect::<Vec<_>>().into_iter()`);
  const closures = laterCalls(call.node).flatMap(({ args }) => args);
  const price = closures.every((closure) => writesBy(trees, [closure]).length === 0 && !/print/.test(closure.text))
    ? "copy"
    : "behaviour";
  return [
    { title: "Collect the items while their source is alive", cost: "all items are computed at once", price, edits },
  ];
}

function laterCalls(node: SyntaxNode): Call[] {
  const next = methodCallOn(node);
  return next ? [next, ...laterCalls(next.node)] : [];
}
