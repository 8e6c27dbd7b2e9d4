import { rootVariable, usesOf, variableOf } from "../../../syntax/bindings";
import { asCall, callChain, calleesOf, methodCallOn } from "../../../syntax/calls";
import { suffix } from "../../../syntax/edit-builders";
import { contains, descendants, field, returnedExpressions, same } from "../../../syntax/navigation";
import { matchedValue } from "../../../syntax/patterns";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { isUnsized, referent } from "../../../syntax/type-queries";
import { isRepeatable, namesAlong, wholeChangedBy, writesBy, type Mutation } from "../../../syntax/writes";
import type { Proposal } from "../../fix";
import { quoted } from "../../quoted";
import { makeCopyable } from "../ownership/copyable-types";
import { writtenTypeOf } from "../ownership/moves";
import { conflictRule } from "./conflicts";
import { isFieldAccess } from "./whole-loans";

/** A loop's body changes the collection that the loop runs over, or the struct that holds it. */
export const loopOverCopy = conflictRule(
  "loop-over-copy",
  ({ declaration: loop, borrow, access, holders, isMutable }, { trees }) => {
    const body = loop?.type === "for_expression" ? field(loop, "body") : null;
    const source = field(loop, "value");
    const collection = borrow.type === "reference_expression" ? field(borrow, "value") : borrow;
    if (!body || !source || !contains(body, access) || !collection) return [];
    // Positions in the copy would no longer match the original's.
    const shifts = /^(remove|insert|swap_remove)$/.test(asCall(access)?.name.text ?? "");
    if (shifts && /\benumerate\(/.test(source.text)) return [];
    const doubt = unseenChange(trees, body, source, holders);
    const effect = {
      cost: "the loop does not see what its body changes",
      price: "copy",
      restates: true,
      doubt,
    } as const;
    const proposals: Proposal[] = [];
    if (!isMutable && collection.type !== "self") {
      const type = referent(writtenTypeOf(trees, collection));
      const copy = suffix(collection, type.form === "list" && isUnsized(type) ? ".to_vec()" : ".clone()");
      const edits = [...(makeCopyable(trees, type, "Clone", collection)?.edits ?? []), ...copy];
      proposals.push({ title: `Loop over a copy of ${quoted(collection.text)}`, ...effect, edits });
    }
    // Items that are values of their own, and not borrows, only have to be drawn beforehand.
    if (
      /\.(drain|map|filter_map|cloned|copied)\(/.test(source.text) ||
      callChain(source).some((call) => calleesOf(trees, call).length > 0)
    ) {
      const isDrain = source.text.endsWith(".drain(..)");
      const isLazy = !isDrain && !isRepeatable(trees, source);
      const edits = suffix(source, ".collect::<Vec<_>>()");
      const price = isLazy ? "behaviour" : "conversion";
      proposals.push({
        title: "Collect the items before the loop",
        ...effect,
        price,
        doubt: isDrain ? undefined : doubt,
        edits,
      });
    }
    return proposals;
  },
);

/** A change that the loop would have come across, had it run over the original. Removing its own key is none. */
function unseenChange(
  trees: SyntaxTrees,
  body: SyntaxNode,
  source: SyntaxNode,
  items: readonly SyntaxNode[],
): string | undefined {
  const getters = callChain(source).flatMap((call) => calleesOf(trees, call).flatMap(returnedExpressions));
  const names = [source, ...getters].map((part) => namesAlong(part).at(-1)).filter((name) => name !== "self");
  const uses = items.flatMap(usesOf);
  const read = new Set(
    descendants(body, "field_expression")
      .filter((each) => uses.some((use) => same(rootVariable(each), use)))
      .flatMap(namesAlong),
  );
  const isReadWhole = uses.some((use) => !isFieldAccess(use) && !source.text.includes(".keys()"));
  const isOfCollection = (place: SyntaxNode): boolean => {
    const origin = matchedValue(variableOf(place));
    return (
      namesAlong(place).some((name) => names.includes(name)) ||
      (!!origin && /^&mut |_mut\(|\.entry\(/.test(origin.text) && isOfCollection(origin))
    );
  };
  const isSeen = (write: Mutation): boolean => {
    const call = methodCallOn(write.place);
    const isOwnKey =
      call?.name.text === "remove" &&
      uses.some((use) => same(rootVariable(call.args[0]), use)) &&
      !call.args[0]?.text.startsWith("*");
    if (names.includes(wholeChangedBy(write))) return !isOwnKey;
    return isOfCollection(write.place) && (isReadWhole || read.has(namesAlong(write.place).at(-1) ?? ""));
  };
  return writesBy(trees, [body]).some(isSeen) ? `the loop does not see its own changes to \`${names[0]}\`` : undefined;
}
