import { bindingOf, declarationOf, usesOf } from "../../../syntax/bindings";
import { callTaking } from "../../../syntax/calls";
import { sourceOf } from "../../../syntax/code-trees";
import { closest, enclosingFunction, field, partsOf } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { usesAfter } from "../copies/accesses";
import { copiesIn } from "../copies/copies";
import type { Doubt } from "../revision";

/** A clone of a handle is the same value, but some code waits for the last handle to go, or counts them. */
export const extraOwner: Doubt = (revision) => {
  for (const { node, original } of copiesIn(revision)) {
    const variable = bindingOf(field(original, "value") ?? original);
    if (!variable) continue;
    if (keepsChannelOpen(variable, node))
      return `\`${variable.text}\` is never dropped, so the receiver waits for ever`;
    // A clone that went to a thread or a task is gone once that has been waited for.
    const isWaitedFor = (use: SyntaxNode): boolean =>
      /spawn[^]*\.(join\(\)|await\b)/.test(sourceOf(use).slice(variable.endIndex, use.startIndex));
    const counts = usesAfter(variable, node)
      .filter((use) => !isWaitedFor(use))
      .some((use) =>
        /^(try_unwrap|into_inner|get_mut|make_mut)$/.test(
          callTaking(use.parent?.type === "reference_expression" ? use.parent : use)?.name.text ?? "",
        ),
      );
    if (counts) return `the clone may still be alive when \`${variable.text}\` has to be the only owner`;
  }
  return undefined;
};

function keepsChannelOpen(sender: SyntaxNode, clone: SyntaxNode): boolean {
  const declaration = declarationOf(sender);
  const receiver = partsOf(field(declaration, "pattern"))[1]?.text.replace(/^mut /, "");
  if (!receiver || !/channel\b/.test(field(declaration, "value")?.text ?? "")) return false;
  const drains = new RegExp(
    `\\bin &?${receiver}\\s*\\{|\\b${receiver}\\.(into_)?iter\\(\\)(?!\\s*\\.take)|while let .*\\b${receiver}\\.recv`,
  );
  const isGivenAway = usesOf(sender).some(
    (use) =>
      use.startIndex >= clone.endIndex &&
      (callTaking(use) !== null || /\bmove\b/.test(closureAround(use)?.text.slice(0, 12) ?? "")),
  );
  return !isGivenAway && drains.test(enclosingFunction(sender)?.text ?? "");
}

function closureAround(node: SyntaxNode): SyntaxNode | null {
  return closest(node, "closure_expression", "async_block");
}
