import { methodCallOn } from "../../../syntax/calls";
import { replace, suffix, wrap } from "../../../syntax/edit-builders";
import { field, same } from "../../../syntax/navigation";
import { borrowed, isExpression, quoted } from "../../../syntax/places";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { Type } from "../../../syntax/type";
import { isInteger, isText, withoutReferences } from "../../../syntax/type-queries";
import { FREE } from "../../costs";
import { fixRule, type Proposal } from "../../fix";
import { callOnValue, removeOperator } from "../adapters";

const ADAPTERS =
  /^(map|filter|filter_map|flat_map|enumerate|zip|rev|sum|product|fold|any|all|find|position|count|min|max|collect|for_each|skip|take|next|cloned|copied|(max|min)_by(_key)?)$/;
const COLLECTIONS = /^(Vec|VecDeque|(Hash|BTree)(Map|Set))$/;

/** A collection, a string or a count is used as if it were an iterator. */
export const missingIterator = fixRule({
  name: "missing-iterator",
  kinds: ["unknown-name", "unmet-bound"],
  propose({ diagnosis, node }) {
    const call = same(field(node.parent, "field"), node) ? methodCallOn(node) : null;
    const type = diagnosis.kind === "unknown-name" ? diagnosis.owner : diagnosis.type;
    if (type && call?.receiver) return beforeMethod(call.receiver, call.name, withoutReferences(type));
    const isLooped = diagnosis.kind === "unmet-bound" && diagnosis.trait.name === "Iterator" && isExpression(node);
    return type && isLooped ? inLoop(node, type) : [];
  },
});

function beforeMethod(receiver: SyntaxNode, method: SyntaxNode, type: Type): Proposal[] {
  const startWith = (start: string, cost = FREE): Proposal => {
    return {
      title: `Iterate over ${quoted(receiver)} with \`.${start}()\``,
      ...cost,
      edits: suffix(receiver, `.${start}()`),
    };
  };
  if (isText(type) && /^(into_)?iter$/.test(method.text)) {
    const bytes = {
      ...startWith("as_bytes"),
      title: "Iterate over the bytes",
      doubt: "a byte is a character only in ASCII",
    };
    return [
      { title: "Iterate with `.chars()`", ...FREE, edits: [replace(method, "chars")] },
      { ...bytes, confidence: "unlikely" },
    ];
  }
  if (!ADAPTERS.test(method.text)) return [];
  if (isText(type)) return [startWith("chars")];
  if (type.form !== "list" && !COLLECTIONS.test(type.name)) return [];
  return [startWith("iter"), startWith("into_iter", { price: "conversion", cost: "uses the collection up" })];
}

function inLoop(node: SyntaxNode, type: Type): Proposal[] {
  if (isInteger(type))
    return [
      { title: `Count up to ${quoted(node)}`, price: "behaviour", cost: "starts at 0", edits: wrap(node, "0..", "") },
    ];
  const call = isText(withoutReferences(type)) ? ".chars()" : ".iter()";
  const byCall: Proposal = { title: `Iterate with \`${call}\``, ...FREE, edits: callOnValue(node, call) };
  const value = call === ".iter()" ? borrowed(node) : null;
  return value ? [removeOperator(node, value), byCall] : [byCall];
}
