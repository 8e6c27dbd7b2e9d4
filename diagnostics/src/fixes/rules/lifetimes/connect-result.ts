import { namesFlowingOut } from "../../../syntax/flows";
import { isObject, lifetimesInScope } from "../../../syntax/lifetime-slots";
import { nameOf } from "../../../syntax/members";
import { contains, enclosingFunction, field, same } from "../../../syntax/navigation";
import { ownerName, signatureOf, type Slot } from "../../../syntax/signatures";
import { fixRule, type Proposal } from "../../fix";
import { annotateTied, assigning } from "./search/annotation";

/** A signature does not say which of its parameters the returned reference borrows from. */
export const connectResult = fixRule({
  name: "connect-result",
  kinds: ["missing-lifetime"],
  propose({ node, trees }) {
    const callable = enclosingFunction(node);
    if (!callable || !contains(field(callable, "return_type"), node)) return [];
    const signature = signatureOf(trees, callable);
    const results = signature.slots.filter(({ role, lifetime }) => role === "result" && !lifetime);
    const inputs = signature.slots.filter(({ role, node: slot }) => role === "input" && !isObject(slot));
    const flowing = namesFlowingOut(callable);
    const tie = (
      sources: readonly Slot[],
      lifetime = sources.find(({ written }) => written)?.lifetime ?? sources[0]?.lifetime ?? "",
    ): Proposal => {
      const names = [...new Set(sources.map((slot) => `\`${ownerName(slot)}\``))].join(" and ") || `\`${lifetime}\``;
      return {
        title: `Tie the result of \`${nameOf(callable)}\` to ${names}`,
        cost: lifetime === "'static" ? "only constants can be returned" : `the result keeps ${names} borrowed`,
        price: sources.length > 0 ? "signature" : "free",
        edits: annotateTied(trees, signature, assigning([...sources, ...results], lifetime)),
      };
    };
    const declared = lifetimesInScope(callable).map((lifetime) => tie([], lifetime));
    if (flowing.size === 0 && field(callable, "body"))
      return [...declared, { ...tie([], "'static"), confidence: "likely" }];
    // The fewer slots the result is tied to, the freer the callers are. Of `&[&str]`, the items usually outlive the slice.
    const sources = inputs.filter((slot) => flowing.has(ownerName(slot)));
    const innermost = sources.filter((slot, at) => !same(slot.parameter, sources[at + 1]?.parameter));
    const outermost = sources.filter((slot, at) => !same(slot.parameter, sources[at - 1]?.parameter));
    const choices = [innermost, outermost, inputs].filter((choice) => choice.length > 0);
    return [
      ...declared,
      ...choices.map((choice): Proposal => ({ ...tie(choice), confidence: choice === inputs ? undefined : "likely" })),
    ];
  },
});
