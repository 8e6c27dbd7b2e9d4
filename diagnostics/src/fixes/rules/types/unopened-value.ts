import { bindingNamed } from "../../../syntax/bindings";
import { closest, distinctNodes, field, nodeAt, partsOf, type MaybeNode } from "../../../syntax/navigation";
import { initializerOf, isExpression, quotedIn } from "../../../syntax/places";
import { innerTypes, outerName, withoutReferences } from "../../../syntax/printed-types";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { RuleContext } from "../../fix";
import { mismatchesOf, operationOf } from "./mismatch";

/** An expression whose `Result`, `Option` or future is used as if it were the value inside. */
export interface Unopened {
  node: SyntaxNode;
  container: "Result" | "Option" | "Future";
}

function containerOf(type: string): Unopened["container"] | null {
  if (/^(impl Future\b|future$|\{async)/.test(type)) return "Future";
  const name = outerName(type);
  return name === "Result" || name === "Option" ? name : null;
}

/** The expression that the error is about, with the type that it has. */
function suspects(context: RuleContext): { node: MaybeNode; type: string }[] {
  const { problem, trees } = context;
  const node = nodeAt(trees, problem.span);
  const [first = "", second = ""] = quotedIn(problem.message);
  switch (problem.code) {
    case "E0599":
    case "E0609":
      return [{ node: field(node?.parent, "value"), type: second }];
    case "E0608":
      return [{ node: closest(node, "index_expression")?.firstNamedChild, type: first }];
    case "E0368":
    case "E0600":
      return [{ node: partsOf(node)[0], type: second }];
    case "E0605":
    case "E0614":
      return [{ node: partsOf(node)[0], type: first }];
    default: {
      const mismatches = mismatchesOf(context)
        .filter(
          ({ expected, found }) => containerOf(expected) !== containerOf(found) || innerTypes(found).some(containerOf),
        )
        .map((mismatch) => ({ node: mismatch.node, type: mismatch.found }));
      const lacksTrait = problem.code === "E0277" && !operationOf(context);
      return lacksTrait ? [{ node: formattedValue(context) ?? node, type: first }] : mismatches;
    }
  }
}

/** The value that a format string cannot show: an argument, or the variable named in the string. */
export function formattedValue({ problem, trees }: RuleContext): SyntaxNode | null {
  const node = nodeAt(trees, problem.span);
  const literal = closest(node, "string_literal");
  if (!literal || !problem.span) return node;
  const name = /^\{?(\w+)/.exec(trees.textOf(problem.span))?.[1];
  return name ? bindingNamed(name, literal) : null;
}

/** Where the container could be opened: where the value is made, then where it is used. */
export function unopenedValues(context: RuleContext): Unopened[] {
  return suspects(context).flatMap(({ node, type }) => {
    const container = containerOf(withoutReferences(type));
    if (!node || !container) return [];
    const value = node.type === "reference_expression" ? field(node, "value") : node;
    return distinctNodes([initializerOf(value), value])
      .filter((place) => isExpression(place) && !/^(Some|Ok|Err)\(|^None$/.test(place.text))
      .map((place) => ({ node: place, container }));
  });
}

export const UNOPENED_CODES = [
  "E0308",
  "E0277",
  "E0368",
  "E0369",
  "E0599",
  "E0600",
  "E0605",
  "E0608",
  "E0609",
  "E0614",
];
