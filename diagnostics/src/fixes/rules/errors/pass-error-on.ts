import { asCall, methodCallOn } from "../../../syntax/calls";
import { insertAfter, suffix, wrap } from "../../../syntax/edit-builders";
import { returnedExpressions, same } from "../../../syntax/navigation";
import { quoted } from "../../../syntax/places";
import { isReturned, returningFrom } from "../../../syntax/results";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { fixRule, type Proposal } from "../../fix";
import { FAILURE_KINDS, failuresOf } from "./failure";

/** A `Result` is returned as it is, and only `?` would convert its error. */
export const passErrorOn = fixRule({
  name: "pass-error-on",
  kinds: FAILURE_KINDS,
  propose: (mistake) =>
    failuresOf(mistake)
      .filter(({ form, node }) => form === "result" && isReturned(node))
      .flatMap(({ node }) => {
        // The compiler reports only the first branch that is wrong.
        const others = returnedExpressions(returningFrom(node)).filter(
          (other) => other.startIndex > node.startIndex && !same(other, node) && mayBeForeign(other),
        );
        const alone = rewrapped([node], `Convert the error of ${quoted(node, "the result")} with \`Ok(…?)\``);
        return others.length > 0 ? [alone, rewrapped([node, ...others], "Convert each error with `Ok(…?)`")] : [alone];
      }),
});

function mayBeForeign(value: SyntaxNode): boolean {
  return value.type !== "macro_invocation" && !/^(Ok|Err|\w+!)$/.test(asCall(value)?.name.text ?? "");
}

function rewrapped(values: readonly SyntaxNode[], title: string): Proposal {
  const edits = values.flatMap((value) => {
    const [opening, closing = opening] = suffix(value, "?");
    return wrap(value, `Ok(${opening === closing ? "" : "("}`, `${closing?.text})`);
  });
  return { title, price: "free", cost: "converts the error with `From`", edits };
}

/** `collect` cannot convert the error of the results that it gathers. */
export const collectedError = fixRule({
  name: "collected-error",
  kinds: ["unmet-bound"],
  propose({ diagnosis: { type, trait }, node }) {
    const call = methodCallOn(node);
    const isOfResults =
      type.name === "Result" && /^\w*(FromIterator|Sum|Product)$/.test(trait.name) && trait.parts[0]?.name === "Result";
    if (!call || !isOfResults || !isReturned(call.node) || !call.node.text.endsWith(`${node.text}()`)) return [];
    const typed = insertAfter(
      node,
      `::<${/\btype Result<\w+>/.test(node.tree.rootNode.text) ? "std::result::" : ""}Result<_, _>>`,
    );
    const proposal = rewrapped([call.node], "Convert the error of the collected results with `Ok(…?)`");
    return [{ ...proposal, edits: [typed, ...proposal.edits] }];
  },
});
