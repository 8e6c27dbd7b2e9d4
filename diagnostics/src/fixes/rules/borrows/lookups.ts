import type { Edit } from "../../../compiler/problem";
import { declarationOf, namesBoundBy } from "../../../syntax/bindings";
import { asCall, calleesOf, methodCallOn, type Call } from "../../../syntax/calls";
import { hasSuffix, removeLine, replace, replaceRange, textWith } from "../../../syntax/edit-builders";
import { callsIn, loopBetween } from "../../../syntax/effects";
import {
  ancestors,
  contains,
  descendants,
  distinctNodes,
  enclosingFunction,
  field,
  isField,
  partsOf,
  same,
} from "../../../syntax/navigation";
import { elementsOf, holdingDeclaration, matchedValue, namesDeclaredBy } from "../../../syntax/patterns";
import { dereferenced } from "../../../syntax/places";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { namesAlong, reachedFrom, wholeChangedBy, writesBy, type Mutation } from "../../../syntax/writes";

/** How to get once more what a variable was bound to. */
export interface Lookup {
  binding: SyntaxNode;
  /** The expression that was matched, and the pattern that it was matched against. */
  source: SyntaxNode;
  pattern: SyntaxNode;
  /** An expression for the variable's value. It cannot fail while the first lookup's answer holds. */
  value: string;
}

/** @param byIndex writes `&map[key]` for what `map.get(key)` found */
export function lookupOf(binding: SyntaxNode, byIndex = false): Lookup | null {
  const declaration = declarationOf(binding);
  let [pattern, source] = [field(declaration, "pattern"), matchedValue(binding)];
  if (pattern?.type === "match_pattern") pattern = pattern.firstNamedChild;
  while (pattern?.type === "tuple_pattern" && source?.type === "tuple_expression") {
    const index = elementsOf(pattern).findIndex((part) => contains(part, binding));
    [pattern, source] = [elementsOf(pattern)[index] ?? null, partsOf(source)[index] ?? null];
  }
  if (!pattern || !source || declaration?.type === "for_expression") return null;
  return { binding, source, pattern, value: valueOf(binding, pattern, source, byIndex) };
}

function valueOf(binding: SyntaxNode, pattern: SyntaxNode, source: SyntaxNode, byIndex: boolean): string {
  if (same(pattern, binding)) return source.text;
  const [content] = elementsOf(pattern);
  if (!/^(Some|Ok)\(/.test(pattern.text) || content?.text.replace(/^ref (mut )?/, "") !== binding.text) {
    const others = namesBoundBy(pattern).filter((name) => !same(name, binding));
    return `match ${source.text} { ${textWith(pattern, others.map(ignore))} => ${binding.text}, _ => unreachable!() }`;
  }
  const call = asCall(source);
  if (call?.name.text === "get" && byIndex) return `&${call.receiver?.text}[${call.args[0]?.text}]`;
  if (call || source.type === "try_expression") return `${source.text}.unwrap()`;
  const isMutable =
    /^(&|ref )mut /.test(content.text) ||
    !/^(&(?!mut )|ref )/.test(source.text.startsWith("&") ? source.text : content.text);
  return `${source.text.replace(/^(&mut |&)?\*?/, "")}.${isMutable ? "as_mut" : "as_ref"}().unwrap()`;
}

/** Makes a pattern ignore what it has bound. */
function ignore(binding: SyntaxNode): Edit {
  const whole = ancestors(binding).findLast(
    (node) =>
      node.endIndex === binding.endIndex && /^(ref |mut )*\w+$/.test(node.text) && node.type !== "match_pattern",
  );
  return replace(whole ?? binding, binding.type === "shorthand_field_identifier" ? `${binding.text}: _` : "_");
}

/** Puts the lookup where the variable was used. A borrow of a place needs no `&` before a dot or after a `*`. */
export function inlined(use: SyntaxNode, value: string): Edit {
  const place = /^&(?:mut )?(.+)/s.exec(value)?.[1];
  if (place && use.parent && dereferenced(use.parent) && !hasSuffix(use.parent)) return replace(use.parent, place);
  if (use.parent?.type === "shorthand_field_initializer") return replace(use, `${use.text}: ${value}`);
  if (!hasSuffix(use)) return replace(use, value);
  const bare = place ?? value;
  return replace(use, /^(match |\*)/.test(bare) ? `(${bare})` : bare);
}

/** Removes what is left of the first lookups of variables that now have no use. Whatever test they made stays. */
export function withoutBindings(lookups: readonly Lookup[]): Edit[] {
  const declarations = distinctNodes(lookups.map(({ binding }) => declarationOf(binding)));
  return declarations.flatMap((declaration) => {
    const own = lookups.filter(({ binding }) => same(declarationOf(binding), declaration));
    const isWhole = own.length === namesDeclaredBy(declaration).length && !field(declaration, "alternative");
    const value = field(declaration, "value");
    const parts = value?.type === "tuple_expression" ? partsOf(value).length : 1;
    if (isWhole && declaration.type === "let_declaration" && value) {
      const mayFail = /\?|\.(unwrap|expect|entry)\(/.test(value.text);
      if (!mayFail) return removeLine(declaration);
      if (parts === 1) return replaceRange(value, declaration.startIndex, value.startIndex, "");
    }
    const isTest =
      own.length === parts &&
      own.every(({ pattern, binding }) => new RegExp(`^Some\\((ref )?(mut )?${binding.text}\\)$`).test(pattern.text));
    if (isWhole && isTest && declaration.type === "let_condition")
      return replace(declaration, own.map(presenceTest).join(" && "));
    return own.map(({ binding }) => ignore(binding));
  });
}

function presenceTest({ source, value }: Lookup): string {
  const call = asCall(source);
  if (call?.name.text === "get" && value.startsWith("&") && !/^\w+$/.test(call.args[0]?.text ?? ""))
    return `${call.receiver?.text}.contains_key(${call.args[0]?.text})`;
  return `${source.text.replace(/^(&mut |&)?\*?|\.as_(ref|mut|deref|deref_mut)\(\)$/g, "").replace(/\.(get|last|first)_mut\(/, ".$1(")}.is_some()`;
}

/** Lookups that give the same item after others were added at the end. */
const KEYED = /^(get|first|front|find|entry|or_\w+|iter|values|as_\w+|unwrap|expect|ok_or\w*|borrow)(_mut)?$/;
const SEARCHES = /^(r?find\w*|filter\w*|m(ax|in)\w*|r?position|skip_while)$/;

/** Whether the code may make the same lookup lead somewhere else, or nowhere. */
export function mayRedirect(trees: SyntaxTrees, code: readonly SyntaxNode[], source: SyntaxNode): boolean {
  const parts = reachedFrom(trees, [source]);
  const names = parts.flatMap((part) => descendants(part, "identifier", "field_identifier", "integer_literal"));
  const words = new Set(names.map(({ text }) => text));
  const calls = parts.flatMap(callsIn).filter((call) => calleesOf(trees, call).length === 0);
  const isSearch = calls.some(({ name }) => SEARCHES.test(name.text));
  const isKeyed = calls.every(({ name }) => KEYED.test(name.text) || /^\p{Lu}|^(clone|to_\w+)$/u.test(name.text));
  // What is borrowed without a search or an index is the same place whatever is put there.
  const end = /[[(]/.test(source.text) || declaresByPattern(source) ? undefined : namesAlong(source).at(-1);
  const holders = namesDeclaredBy(holdingDeclaration(source));
  const isField = (write: Mutation): boolean => (dereferenced(write.place) ?? write.place).type === "field_expression";
  const isLocal = (write: Mutation): boolean => same(enclosingFunction(write.place), enclosingFunction(source));
  return writesBy(trees, code).some((write) => {
    const name = wholeChangedBy(write);
    if (isSearch && holders.some(({ text }) => text === name)) return true;
    if (!name || !words.has(name) || name === end || !(isField(write) || isLocal(write))) return false;
    return write.how !== "grow" || !isKeyed || !givesOneItem(trees, source) || shiftsItems(write, calls);
  });
}

/** A lookup that may have found nothing, or that gives many items, can give more once the collection has grown. */
function givesOneItem(trees: SyntaxTrees, source: SyntaxNode): boolean {
  const call = asCall(source);
  const result = field(call && calleesOf(trees, call)[0], "return_type")?.text;
  if (declaresByPattern(source)) return true;
  if (result) return result.startsWith("&") && !/\[|\bstr$/.test(result);
  return /\.(unwrap|expect|or_\w+)\(|[?[]/.test(source.text) && !source.text.endsWith("..]");
}

/** In anything but a map, a new item that is not the last moves the ones after it. */
function shiftsItems({ place }: Mutation, lookups: readonly Call[]): boolean {
  const isByKey = lookups.some(
    ({ name, args }) =>
      name.text === "entry" || (/^get/.test(name.text) && !/^(\d+|i|j|idx|index|pos)$/.test(args[0]?.text ?? "")),
  );
  const method = methodCallOn(place)?.name.text;
  return method === "push_front" || (method === "insert" && !isByKey);
}

function declaresByPattern(source: SyntaxNode): boolean {
  return source.parent?.type !== "let_declaration" || field(source.parent, "pattern")?.type !== "identifier";
}

/** The statements and expressions that start after one node, and are over before another starts. */
export function codeBetween(from: SyntaxNode, to: SyntaxNode): SyntaxNode[] {
  const isAlternative = (node: SyntaxNode): boolean =>
    node.type === "match_arm" || (isField(node, "consequence") && !contains(node, to));
  const before = ancestors(to).flatMap((node) =>
    partsOf(node.parent).filter((other) => other.startIndex >= from.endIndex && other.endIndex <= node.startIndex),
  );
  const loop = loopBetween(from, to);
  return [...before.filter((node) => !isAlternative(node)), ...(loop && !contains(loop, from) ? [loop] : [])];
}
