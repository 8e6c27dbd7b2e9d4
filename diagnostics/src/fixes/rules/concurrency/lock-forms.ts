import { methodCallOn } from "../../../syntax/calls";
import { keepOnly, replaceRange, suffix } from "../../../syntax/edit-builders";
import { closest, distinctNodes, field, type MaybeNode } from "../../../syntax/navigation";
import { initializerOf, quoted } from "../../../syntax/places";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { Type } from "../../../syntax/type";
import { isFuture } from "../../../syntax/type-queries";
import { FREE } from "../../costs";
import { fixRule, type Mistake, type Proposal } from "../../fix";
import { suspects, UNOPENED_KINDS } from "../types/unopened-value";

const TAKES_LOCK = /\.\s*(lock|read|write)\(\)$/;
const POISON = {
  price: "free",
  cost: "panics only if another thread panicked while it held the lock",
  restates: true,
} as const;

/** A standard lock gives a `Result`, an async one a future, and others the guard itself. One is used like another. */
export const lockForms = fixRule({
  name: "lock-forms",
  kinds: UNOPENED_KINDS,
  propose: (mistake) => [...wronglyOpened(mistake), ...unopened(mistake)],
});

/** What is opened by the `.unwrap()`, `?` or `.await` at the error, and its type. */
function openingAt({ diagnosis, node }: Mistake): { opening: MaybeNode; value: MaybeNode; type?: Type } | undefined {
  if (diagnosis.kind === "unknown-name" && /^(unwrap|expect)$/.test(diagnosis.name))
    return { opening: methodCallOn(node)?.node, value: field(node.parent, "value"), type: diagnosis.owner };
  if (diagnosis.kind !== "unmet-bound" || !/^(Try|Future)$/.test(diagnosis.trait.name)) return undefined;
  const opening = closest(node, diagnosis.trait.name === "Try" ? "try_expression" : "await_expression");
  return { opening, value: opening?.firstNamedChild, type: diagnosis.type };
}

function wronglyOpened(mistake: Mistake): Proposal[] {
  const { opening, value, type } = openingAt(mistake) ?? {};
  if (!opening || !value || !type || !/Guard\b/.test(type.text)) return [];
  const ending = (text: string): Proposal["edits"] => [replaceRange(value, value.endIndex, opening.endIndex, text)];
  if (isFuture(type) && !type.text.includes("Result<"))
    return [{ title: "Await the lock", ...FREE, restates: true, confidence: "likely", edits: ending(".await") }];
  if (type.text.includes("PoisonError"))
    return [{ title: "Unwrap the standard lock, which is not awaited", ...POISON, edits: ending(".unwrap()") }];
  if (!type.name.endsWith("Guard")) return [];
  return [{ title: "Use the guard as it is", ...FREE, restates: true, edits: keepOnly(opening, value) }];
}

function unopened(mistake: Mistake): Proposal[] {
  const values = suspects(mistake).flatMap(({ node, found }) =>
    found?.name === "Result" ? [initializerOf(node), node] : [],
  );
  return distinctNodes(values)
    .filter((value: SyntaxNode) => TAKES_LOCK.test(value.text))
    .map((value) => ({
      title: `Unwrap ${quoted(value, "the lock")}`,
      ...POISON,
      confidence: "unlikely",
      edits: suffix(value, ".unwrap()"),
    }));
}
