import { splitAtCommas, stringValue, type TokenTree } from "./token-trees";

/** The features under which code is compiled: all of any one list. `!std` asks that `std` is off. */
export type Gate = string[][];

export const ALWAYS: Gate = [[]];
export const NEVER: Gate = [];

/** No dependency is built with these. Any other condition, such as the platform, may hold or not. */
const NEVER_SET = /^(test|doc|doctest|docsrs|docs_rs|doc_cfg|loom|miri|kani|fuzzing|clippy|nightly|\w*unstable\w*)$/;
const MOST_WAYS = 24;

/** @param predicate what stands in `cfg(..)` */
export function gateOf(predicate: readonly TokenTree[], holds = true): Gate {
  const [head, second, third] = predicate;
  if (!head) return ALWAYS;
  const operands = splitAtCommas(second?.inner);
  if (head.text === "not") return gateOf(operands[0] ?? [], !holds);
  if (head.text === "all" || head.text === "any") {
    const gates = operands.map((operand) => gateOf(operand, holds));
    return (head.text === "all") === holds ? gates.reduce(both, ALWAYS) : simplified(gates.flat());
  }
  const feature = head.text === "feature" ? stringValue(third) : undefined;
  if (feature !== undefined) return [[holds ? feature : `!${feature}`]];
  return holds && !second && NEVER_SET.test(head.text) ? NEVER : ALWAYS;
}

export function both(a: Gate, b: Gate): Gate {
  if (isAlways(a) || isAlways(b)) return isAlways(a) ? b : a;
  const ways = a.flatMap((first) => b.map((second) => [...new Set([...first, ...second])]));
  return simplified(ways.filter((way) => !way.some((feature) => way.includes(`!${feature}`))));
}

export function isAlways(gate: Gate): boolean {
  return gate[0]?.length === 0;
}

export function isOpen(gate: Gate, enabled: ReadonlySet<string>): boolean {
  const holds = (term: string): boolean => (term.startsWith("!") ? !enabled.has(term.slice(1)) : enabled.has(term));
  return gate.some((way) => way.every(holds));
}

/** The features that a gate asks to be on. */
export function featuresIn(gate: Gate): string[] {
  return [...new Set(gate.flat())].filter((term) => !term.startsWith("!"));
}

/** Without the ways that ask for more than another does. */
function simplified(ways: Gate): Gate {
  const kept: Gate = [];
  for (const way of ways.toSorted((a, b) => a.length - b.length))
    if (!kept.some((shorter) => shorter.every((term) => way.includes(term)))) kept.push(way);
  return kept.slice(0, MOST_WAYS);
}
