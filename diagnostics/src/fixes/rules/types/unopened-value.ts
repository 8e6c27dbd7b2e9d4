import { bindingNamed } from "../../../syntax/bindings";
import { closest, distinctNodes, field, partsOf, type MaybeNode } from "../../../syntax/navigation";
import { borrowed, initializerOf, isExpression } from "../../../syntax/places";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { Type } from "../../../syntax/type";
import { isFuture, withoutReferences } from "../../../syntax/type-queries";
import type { Mistake } from "../../fix";
import { MISMATCH_KINDS, mismatchesOf } from "./mismatch";

/** An expression whose `Result`, `Option` or future is used as if it were the value inside. */
export interface Unopened {
  node: SyntaxNode;
  container: "Result" | "Option" | "Future";
}

export const UNOPENED_KINDS = [...MISMATCH_KINDS, "unknown-name", "unsupported-operation", "invalid-cast"] as const;

/** Where the container could be opened: where the value is made, then where it is used. */
export function unopenedValues(mistake: Mistake): Unopened[] {
  return suspects(mistake).flatMap(({ node, found }) => {
    const container = found && containerOf(withoutReferences(found));
    const value = borrowed(node) ?? node;
    return distinctNodes([initializerOf(value), value])
      .filter((place) => isExpression(place) && !/^(Some|Ok|Err)\(|^None$/.test(place.text))
      .flatMap((place) => (container ? [{ node: place, container }] : []));
  });
}

function containerOf(type: Type): Unopened["container"] | undefined {
  return isFuture(type) ? "Future" : (["Result", "Option"] as const).find((name) => name === type.name);
}

/** The expressions that the error is about, with the types that they have. */
function suspects(mistake: Mistake): { node: MaybeNode; found?: Type }[] {
  const { diagnosis, node } = mistake;
  if (diagnosis.kind === "unknown-name") return [{ node: field(node.parent, "value"), found: diagnosis.owner }];
  if (diagnosis.kind === "unsupported-operation" || diagnosis.kind === "invalid-cast")
    return [{ node: partsOf(node)[0], found: diagnosis.type }];
  if (diagnosis.kind === "wrong-operands" && !diagnosis.right)
    return [{ node: partsOf(node)[0], found: diagnosis.left }];
  const mismatches = mismatchesOf(mistake);
  if (diagnosis.kind === "unmet-bound" && mismatches.length === 0) {
    return [{ node: formattedValue(mistake), found: diagnosis.type }];
  }
  return mismatches.filter(
    ({ expected, found }) => containerOf(expected) !== containerOf(found) || found.parts.some(containerOf),
  );
}

/** The value that a format string cannot show: an argument, or the variable named in the string. */
export function formattedValue({ diagnosis: { at }, node, trees }: Mistake): SyntaxNode | null {
  const literal = closest(node, "string_literal");
  if (!literal || !at) return node;
  const name = /^\{?(\w+)/.exec(trees.textOf(at))?.[1];
  return name ? bindingNamed(name, literal) : null;
}
