// As much of a crate's own macros as tells which items it has, and behind what.
import { Attributes } from "./attributes";
import { ALWAYS, both, gateOf, isAlways, type Gate } from "./gate";
import { flattened, type TokenTree } from "./token-trees";

export interface LocalMacro {
  /** For one that puts the items which it is given behind a condition, as `cfg_fs! { .. }` does. */
  wrapping?: Attributes;
  /** What a call without arguments stands for. */
  expansion?: TokenTree[];
}

/** @param rules the body of a `macro_rules!` */
export function localMacroOf(rules: readonly TokenTree[]): LocalMacro {
  const [pattern, , result] = rules;
  if (!pattern?.inner || !result?.inner) return {};
  if (pattern.inner.length === 0) return { expansion: result.inner };
  if (!flattened(pattern.inner).some(({ text }) => text === "item")) return {};
  const repeated = result.inner.find((_, at) => result.inner?.[at - 1]?.text === "$")?.inner ?? result.inner;
  const wrapping = new Attributes();
  for (let at = 0; repeated[at]?.text === "#"; at += 2) wrapping.add(repeated[at + 1]?.inner ?? []);
  return { wrapping };
}

/** The branches of `cfg_if! { if #[cfg(a)] { .. } else { .. } }`. */
export function conditionalBranches(call: readonly TokenTree[]): { gate: Gate; body: TokenTree[] }[] {
  const branches: { gate: Gate; body: TokenTree[] }[] = [];
  let [noEarlier, own, otherwise] = [ALWAYS, ALWAYS, ALWAYS];
  for (const { text, inner = [] } of call) {
    const predicate = inner[1]?.inner ?? [];
    if (text === "[") [own, otherwise] = [gateOf(predicate), gateOf(predicate, false)];
    if (text !== "{") continue;
    branches.push({ gate: both(noEarlier, own), body: inner });
    [noEarlier, own] = [both(noEarlier, otherwise), ALWAYS];
  }
  return branches;
}

/** The first condition on features among a macro's arguments. */
export function gateAmong(call: readonly TokenTree[]): Gate {
  const conditions = call.filter(({ text, inner }) => text === "[" && inner?.[0]?.text === "cfg");
  return conditions.map(({ inner }) => gateOf(inner?.[1]?.inner ?? [])).find((gate) => !isAlways(gate)) ?? ALWAYS;
}
