import { bindingNamed, declarationOf, usesOf } from "../../syntax/bindings";
import { spanOf } from "../../syntax/code-trees";
import type { LooseCall } from "../../syntax/loose/expressions";
import { tokensIn, type Stretch } from "../../syntax/loose/linked-tokens";
import { callerOf } from "../../syntax/loose/surroundings";
import { closest, field } from "../../syntax/navigation";
import type { Scene } from "./mending";

// A use that is written as it was can still have followed a change, through an edit somewhere near it.

/** Whether the value may have another type than it had: its variable is declared anew, or a field or function in it changed. */
export function mayHaveChangedType(value: Stretch, { comparison, trees, changes }: Scene): boolean {
  const retyped = changes.flatMap((change) => {
    if (change.kind === "fields") return change.slots.filter(({ passing }) => passing !== "same").map(({ now }) => now);
    return change.kind === "retyped" || change.kind === "result" ? [change.now] : [];
  });
  return tokensIn(value).some((token) => {
    if (retyped.some(({ name }) => name === token.text)) return true;
    const node = token.kind === "word" && token.previous?.text !== "." ? trees.nodeAt(token) : null;
    const declaration = node && declarationOf(bindingNamed(token.text, node));
    if (!declaration || !/^(let_declaration|parameter)$/.test(declaration.type)) return false;
    return !comparison.isUntouched(...comparison.code.tokensAt(spanOf(declaration)));
  });
}

/** Whether the user may have dealt with the result where it is returned, or where its variable is used. */
export function mayBeHandledElsewhere(call: LooseCall, { comparison, trees }: Scene): boolean {
  const caller = callerOf(call.name);
  const isReturned = call.last.next?.text === "}" || /^(return|=>)$/.test(call.first.previous?.text ?? "");
  if (isReturned && caller?.kind === "function" && caller.result)
    return !comparison.isUntouched(caller.result.first.previous, ...tokensIn(caller.result));
  const isStored = call.first.previous?.text === "=" && call.last.next?.text === ";";
  const declaration =
    isStored && !comparison.code.exampleAt(call) ? closest(trees.nodeAt(call), "let_declaration") : null;
  return usesOf(field(declaration, "pattern")).some((use) => {
    const [token] = comparison.code.tokensAt(spanOf(use));
    return !comparison.isUntouched(token?.previous, token, token?.next, token?.next?.next);
  });
}
