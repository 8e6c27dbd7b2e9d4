import type { Declaration } from "./declarations";
import { declarationsIn } from "./declarations";
import { both, featuresIn, isAlways, type Gate } from "./gate";
import { implHeaderOf } from "./impl-header";
import type { Item, ItemKind } from "./item";
import { flattened, splitAtCommas, type TokenTree } from "./token-trees";
import { importsIn } from "./use-trees";

/** Where a declaration stands. */
export interface Scope {
  module: string;
  file: number;
  gate: Gate;
}

const PLAIN_KINDS: Readonly<Record<string, ItemKind>> = {
  const: "constant",
  static: "constant",
  fn: "function",
  struct: "type",
  enum: "type",
  union: "type",
  type: "type",
  trait: "trait",
};
const BUILT_IN_ATTRIBUTE = /^(allow|warn|deny|expect|repr|must_use|non_exhaustive|deprecated|on_unimplemented|skip)$/;

/** The items of one declaration that is neither a module nor the call of a macro. */
export function itemsOf(declaration: Declaration, scope: Scope): Item[] {
  const { keyword, isPublic, attributes, head } = declaration;
  if (keyword === "use" || keyword === "crate") return imported(declaration, scope);
  if (keyword === "impl") return implemented(declaration, scope);
  if (keyword === "macro_rules")
    return attributes.others.has("macro_export") ? [itemOf("macro", declaration, { ...scope, module: "" })] : [];
  const kind = PLAIN_KINDS[keyword];
  if (!kind || !isPublic) return [];
  if (kind === "function") return [procedureOf(declaration, scope)];
  const item = itemOf(kind, declaration, scope);
  const macros = [...attributes.others.keys()].filter((name) => !BUILT_IN_ATTRIBUTE.test(name));
  if (kind === "trait" && macros.length > 0) item.words = macros;
  if (keyword === "type") item.target = implHeaderOf(head.slice(head.findIndex(({ text }) => text === "=") + 1)).type;
  const inner = { ...scope, gate: item.gate ?? scope.gate };
  const derived = attributes.derives
    .filter(({ gate }) => featuresIn(gate).length > 0)
    .map(({ name, gate }): Item => ({ ...item, kind: "impl", name, owner: item.name, gate: both(inner.gate, gate) }));
  return [item, ...derived, ...membersOf(declaration, item.name, inner)];
}

export function itemOf(kind: ItemKind, { attributes, name }: Declaration, scope: Scope): Item {
  const item: Item = { kind, name: name.text, module: scope.module, file: scope.file, at: name.start };
  const gate = both(scope.gate, attributes.effectiveGate);
  const advertised = featuresIn(attributes.advertised).filter((feature) => !featuresIn(gate).includes(feature));
  if (!isAlways(gate)) item.gate = gate;
  if (advertised.length > 0) item.advertised = advertised;
  if (attributes.isHidden) item.isHidden = true;
  if (attributes.deprecation !== undefined) item.deprecated = attributes.deprecation;
  if (attributes.aliases.length > 0) item.aliases = attributes.aliases;
  return item;
}

function imported(declaration: Declaration, scope: Scope): Item[] {
  const prefix = declaration.keyword === "crate" || declaration.head[0]?.text === "::" ? "::" : "";
  return importsIn(declaration.head).map(({ path, name }) => ({
    ...itemOf(name === "*" ? "glob" : "use", declaration, scope),
    name,
    at: path.at(-1)?.start ?? declaration.name.start,
    target: prefix + path.map(({ text }) => text).join("::"),
    ...(declaration.isPublic ? {} : { isPrivate: true }),
  }));
}

function implemented(declaration: Declaration, scope: Scope): Item[] {
  const { trait, type, bounds, arguments: words } = implHeaderOf(declaration.head);
  if (!trait)
    return membersOf(declaration, type, { ...scope, gate: both(scope.gate, declaration.attributes.effectiveGate) });
  const item: Item = { ...itemOf("impl", { ...declaration, name: trait }, scope), owner: type };
  if (bounds.length > 0) item.bounds = bounds;
  if (words.length > 0) item.words = words;
  return [item];
}

/** A function, or the macro that it defines. */
function procedureOf(declaration: Declaration, scope: Scope): Item {
  const { others } = declaration.attributes;
  const [[name] = [], [, helpers] = []] = splitAtCommas(others.get("proc_macro_derive")?.[0]?.inner);
  if (name) return { ...itemOf("derive", { ...declaration, name }, scope), words: wordsIn(helpers?.inner ?? []) };
  if (others.has("proc_macro_attribute")) return itemOf("attribute", declaration, scope);
  return itemOf(others.has("proc_macro") ? "macro" : "function", declaration, scope);
}

/** Fields and variants count only behind a feature of their own: nothing else is ever asked about them. */
function membersOf({ keyword, body = [] }: Declaration, owner: string, scope: Scope): Item[] {
  const isData = keyword !== "impl" && keyword !== "trait";
  return declarationsIn(body)
    .filter((member) => (member.isPublic || keyword === "trait" || keyword === "enum") && member.keyword !== "!")
    .filter(({ attributes, keyword: own }) => (isData ? !isAlways(attributes.gate) || attributes.deprecation : own))
    .map((member) => ({ ...itemOf("member", member, scope), owner }));
}

export function wordsIn(trees: readonly TokenTree[]): string[] {
  const words = flattened(trees).filter(({ kind }) => kind === "word");
  return [...new Set(words.map(({ text }) => text))];
}
