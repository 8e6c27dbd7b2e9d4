import type { Edit } from "../../../compiler/problem";
import { bindingNamed, bindingOf, declarationOf, namesIn, rootVariable, usesOf } from "../../../syntax/bindings";
import { addGenericParameter } from "../../../syntax/edit-builders";
import { parametersOf } from "../../../syntax/items";
import {
  childOfType,
  contains,
  distinctNodes,
  enclosingFunction,
  enclosingStatement,
  field,
  nodeAt,
  returnedExpressions,
} from "../../../syntax/navigation";
import { matchedValue, mutOf } from "../../../syntax/patterns";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { elidedIn, freshLifetime, lifetimesInScope, writeLifetime } from "./lifetime-slots";

/** A signature does not say which of its parameters the returned reference borrows from. */
export const connectResult: FixRule = {
  name: "connect-result",
  codes: ["E0106"],
  propose({ problem, trees }) {
    const site = nodeAt(trees, problem.span);
    const callable = enclosingFunction(site);
    const type = field(callable, "return_type");
    if (!callable || !contains(type, site)) return [];
    const results = distinctNodes([...elidedIn(trees, type), ...(site?.type === "type_identifier" ? [site] : [])]);
    const name = field(callable, "name")?.text;
    const lenders = parametersOf(callable).filter(
      (parameter) => /[&']/.test(parameter.text) || elidedIn(trees, field(parameter, "type")).length > 0,
    );
    const write = (lifetime: string, parameters: readonly SyntaxNode[]): Edit[] =>
      [...parameters.flatMap((parameter) => slotsOf(trees, parameter)), ...results].map((slot) =>
        writeLifetime(slot, lifetime),
      );
    if (lenders.length === 0) {
      const isLiteral = returnedExpressions(callable).every((value) => namesIn(value).size === 0);
      return isLiteral
        ? [
            {
              title: "Return a `'static` reference",
              cost: "only constants can be returned",
              price: "free",
              confidence: "likely",
              edits: write("'static", []),
            },
          ]
        : [];
    }
    const flowing = namesFlowingOut(callable);
    const sources = lenders.filter((parameter) => flowing.has(field(parameter, "pattern")?.text ?? ""));
    const named = lifetimesInScope(callable);
    const lifetime = freshLifetime(callable);
    const cost = (parameters: readonly SyntaxNode[]): string => `the result keeps ${listed(parameters)} borrowed`;
    const reused = named.map((each): Proposal => ({
      title: `Give the result of \`${name}\` the lifetime \`${each}\``,
      cost: "the result keeps its source borrowed",
      price: "free",
      edits: write(each, []),
    }));
    // The fewer parameters the result is tied to, the freer the callers are.
    const choices = [sources, lenders].filter((choice) => choice.length > 0);
    const added = choices.map((parameters): Proposal => ({
      title: `Tie the result of \`${name}\` to ${listed(parameters)}`,
      cost: cost(parameters),
      price: "signature",
      edits:
        named[0] && field(callable, "type_parameters")?.text.includes(named[0])
          ? write(named[0], parameters)
          : [...addGenericParameter(callable, lifetime), ...write(lifetime, parameters)],
      ...(parameters === sources ? { confidence: "likely" } : {}),
    }));
    return [...reused, ...added];
  },
};

/** Of `&[&str]`, the items usually outlive the slice, but either may be the source. */
function slotsOf(trees: SyntaxTrees, parameter: SyntaxNode): SyntaxNode[] {
  const type = field(parameter, "type");
  const slots = elidedIn(trees, type);
  return slots.length > 1 && childOfType(type, "mutable_specifier") ? slots.slice(1) : slots;
}

/** The variables that a function's results are computed from. */
function namesFlowingOut(callable: SyntaxNode): Set<string> {
  const names = new Set<string>();
  const pending = returnedExpressions(callable);
  for (let value = pending.pop(); value; value = pending.pop()) {
    // What `text.find(mark)` or `text[mark.len()..]` gives comes from `text`.
    const root = value.type.endsWith("_expression") ? rootVariable(value) : null;
    for (const name of root && bindingOf(root) ? [root.text] : namesIn(value)) {
      if (names.has(name)) continue;
      names.add(name);
      const binding = bindingNamed(name, value);
      const statements =
        declarationOf(binding)?.type === "let_declaration" && mutOf(binding)
          ? usesOf(binding).map(enclosingStatement)
          : [];
      pending.push(...distinctNodes([matchedValue(binding), ...statements]));
    }
  }
  return names;
}

function listed(parameters: readonly SyntaxNode[]): string {
  return parameters.map((parameter) => quoted(field(parameter, "pattern")?.text ?? "")).join(" and ");
}
