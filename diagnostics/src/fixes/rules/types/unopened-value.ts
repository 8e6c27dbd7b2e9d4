import { bindingNamed, usesOf } from "../../../syntax/bindings";
import { closest, contains, distinctNodes, field, partsOf, same, type MaybeNode } from "../../../syntax/navigation";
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

/** The errors that such a value can lead to further on. */
export const SYMPTOM_KINDS = [...UNOPENED_KINDS, "wrong-associated-type", "uninferred-type", "not-a-slice"] as const;

/** Every type that the error names. */
export function typesIn({ diagnosis }: Mistake): Type[] {
  switch (diagnosis.kind) {
    case "type-mismatch":
      return diagnosis.mismatches.flatMap(({ expected, found }) => [expected, found]);
    case "wrong-associated-type":
      return [diagnosis.expected, diagnosis.found];
    case "unknown-name":
      return diagnosis.owner ? [diagnosis.owner] : [];
    case "unmet-bound":
    case "wrong-operands":
      return [diagnosis, ...diagnosis.chain].flatMap(({ type, trait }) => (trait ? [type, trait] : [type]));
    default:
      return "type" in diagnosis && diagnosis.type ? [diagnosis.type] : [];
  }
}

/** A variable that is named for the container, and is first used some statements on, is meant to be opened there. */
export function keptForLater(value: SyntaxNode, names: RegExp): string | undefined {
  const variable = value.parent?.type === "let_declaration" ? field(value.parent, "pattern") : null;
  const [use] = usesOf(variable);
  if (!variable || !use || !names.test(variable.text)) return undefined;
  const statements = partsOf(value.parent?.parent);
  const next = statements[statements.findIndex((each) => same(each, value.parent)) + 1];
  return contains(next, use) ? undefined : `\`${variable.text}\` may be meant to wait until the code below it has run`;
}

/** Where the container could be opened: where the value is made, then where it is used. */
export function unopenedValues(mistake: Mistake): Unopened[] {
  return suspects(mistake).flatMap(({ node, found }) => {
    const container = found && containerOf(withoutReferences(found));
    const value = borrowed(node) ?? node;
    return distinctNodes([initializerOf(value), value])
      .filter((place) => isExpression(place) && !/^(Some|Ok)\(|^None$/.test(place.text))
      .filter((place) => !place.text.startsWith("Err(") || place.parent?.type === "match_arm")
      .flatMap((place) => (container ? [{ node: place, container }] : []));
  });
}

function containerOf(type: Type): Unopened["container"] | undefined {
  return isFuture(type) ? "Future" : (["Result", "Option"] as const).find((name) => name === type.name);
}

/** The expressions that the error is about, with the types that they have. */
export function suspects(mistake: Mistake): { node: MaybeNode; found?: Type }[] {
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
