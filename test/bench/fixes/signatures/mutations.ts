import type { Change } from "../../../../diagnostics/src/compiler/edits";
import type { SyntaxNode } from "../../../../diagnostics/src/syntax/syntax-trees";

/** Every way to over-constrain one function. `borrowers` are the types that take a lifetime. */
type Mutation = (callable: SyntaxNode, borrowers: ReadonlySet<string>) => Change[][];

const FRESH = "'x";

const insert = (at: number, text: string): Change => ({ start: at, end: at, text });
const replace = (node: SyntaxNode, text: string): Change => ({ start: node.startIndex, end: node.endIndex, text });
const lend = (reference: SyntaxNode, lifetime: string) => insert(reference.startIndex + 1, `${lifetime} `);

function within(node: SyntaxNode | null | undefined, type: string) {
  return node?.descendantsOfType(type) ?? [];
}

function isElided(node: SyntaxNode | null | undefined): node is SyntaxNode {
  return node?.text.startsWith("&") === true && node.namedChildren[0]?.type !== "lifetime";
}

function implOf(callable: SyntaxNode) {
  const owner = callable.parent?.parent;
  return owner?.type === "impl_item" ? owner : undefined;
}

function lifetimesOf(item: SyntaxNode | undefined) {
  const parameters = item?.childForFieldName("type_parameters")?.namedChildren ?? [];
  return parameters.filter(({ type }) => type === "lifetime_parameter");
}

function namesOf(parameters: SyntaxNode[]) {
  return parameters.map((parameter) => parameter.firstNamedChild!.text);
}

function receiverOf(callable: SyntaxNode) {
  return callable.childForFieldName("parameters")!.namedChildren.find(({ type }) => type === "self_parameter");
}

function elidedParameters(callable: SyntaxNode) {
  const parameters = callable.childForFieldName("parameters")!.namedChildren;
  return parameters.map((parameter) => parameter.childForFieldName("type")).filter(isElided);
}

function declareFresh(callable: SyntaxNode) {
  const list = callable.childForFieldName("type_parameters");
  if (list) return insert(list.startIndex + 1, `${FRESH}, `);
  return insert(callable.childForFieldName("name")!.endIndex, `<${FRESH}>`);
}

function undeclare(parameter: SyntaxNode): Change {
  const [before, after] = [parameter.previousNamedSibling, parameter.nextNamedSibling];
  if (after) return { start: parameter.startIndex, end: after.startIndex, text: "" };
  return before ? { start: before.endIndex, end: parameter.endIndex, text: "" } : replace(parameter.parent!, "");
}

function usesOf(parameter: SyntaxNode) {
  const [name] = namesOf([parameter]);
  const mentions = within(parameter.parent!.parent, "lifetime").filter(({ text }) => text === name);
  return mentions.filter(({ parent }) => parent!.id !== parameter.id);
}

/** `&'a T` becomes `&T`, and `T<'a>` becomes `T<'_>`. */
function elide(lifetime: SyntaxNode): Change {
  if (!lifetime.parent!.text.startsWith("&")) return replace(lifetime, "'_");
  return { start: lifetime.startIndex, end: lifetime.nextSibling!.startIndex, text: "" };
}

/** `&mut T<'a>` becomes `&'a mut T<'a>`, whether or not the inner lifetime is written. */
function lendForItsOwnLifetime(callable: SyntaxNode, reference: SyntaxNode, borrowers: ReadonlySet<string>) {
  const target = reference.childForFieldName("type")!;
  const [inner] = within(target, "lifetime");
  if (inner && inner.text !== "'_") return [[lend(reference, inner.text)]];
  if (!inner && !borrowers.has(target.text.split("::").at(-1)!)) return [];
  const named = inner ? replace(inner, FRESH) : insert(target.endIndex, `<${FRESH}>`);
  return [[declareFresh(callable), lend(reference, FRESH), named]];
}

/** The last of two declared lifetimes becomes the first. */
function merged(declared: SyntaxNode[]) {
  const last = declared.at(-1);
  const others = namesOf(declared.slice(0, -1));
  return last ? others.map((name) => [undeclare(last), ...usesOf(last).map((use) => replace(use, name))]) : [];
}

/** A parameter gets a lifetime that is in scope, or shares a new one with `self` and thus with the result. */
function lendForAnotherLifetime(callable: SyntaxNode, reference: SyntaxNode) {
  const inScope = namesOf([...lifetimesOf(callable), ...lifetimesOf(implOf(callable))]);
  const named = inScope.map((name) => [lend(reference, name)]);
  const receiver = receiverOf(callable);
  if (!isElided(receiver) || !callable.childForFieldName("return_type")?.text.includes("&")) return named;
  return [...named, [declareFresh(callable), lend(receiver, FRESH), lend(reference, FRESH)]];
}

export const MUTATIONS: Record<string, Mutation> = {
  "self-lent-for-ever": (callable) => {
    const receiver = receiverOf(callable);
    return isElided(receiver) ? namesOf(lifetimesOf(implOf(callable))).map((name) => [lend(receiver, name)]) : [];
  },
  "reference-to-its-own-lifetime": (callable, borrowers) =>
    elidedParameters(callable)
      .filter(({ text }) => text.startsWith("&mut "))
      .flatMap((reference) => lendForItsOwnLifetime(callable, reference, borrowers)),
  "result-tied-to-self": (callable) => {
    const lifetimes = within(callable.childForFieldName("return_type"), "lifetime");
    const names = isElided(receiverOf(callable)) ? namesOf(lifetimesOf(implOf(callable))) : [];
    return names.map((name) => lifetimes.filter(({ text }) => text === name).map(elide));
  },
  "result-tied-to-the-data": (callable) => {
    const references = within(callable.childForFieldName("return_type"), "reference_type").filter(isElided);
    return namesOf(lifetimesOf(implOf(callable))).map((name) => references.map((each) => lend(each, name)));
  },
  "one-lifetime-for-two": (callable) => [
    ...merged(lifetimesOf(callable)),
    ...merged(lifetimesOf(implOf(callable))),
    ...elidedParameters(callable).flatMap((reference) => lendForAnotherLifetime(callable, reference)),
  ],
  "missing-outlives-bound": (callable) =>
    ["type_parameters", "parameters", "return_type"]
      .flatMap((part) => within(callable.childForFieldName(part), "lifetime"))
      .filter((lifetime) => lifetime.previousSibling?.type === "+" && lifetime.text !== "'static")
      .map((lifetime) => [{ start: lifetime.previousNamedSibling!.endIndex, end: lifetime.endIndex, text: "" }]),
  // `Fn(&T)` is short for `for<'x> Fn(&'x T)`.
  "higher-ranked-bound": (callable) =>
    within(callable, "function_type")
      .filter((bound) => bound.endIndex < callable.childForFieldName("body")!.startIndex)
      .flatMap((bound) => bound.childForFieldName("parameters")!.namedChildren.filter(isElided))
      .map((reference) => [declareFresh(callable), lend(reference, FRESH)]),
  "unnamed-in-impl-header": (callable) =>
    lifetimesOf(implOf(callable)).map((parameter) => [undeclare(parameter), ...usesOf(parameter).map(elide)]),
};

/** A trait's method would only disagree with its declaration, which is another mistake. */
export function freeSignatures(root: SyntaxNode) {
  return within(root, "function_item").filter(
    (callable) => callable.parent?.parent?.type !== "trait_item" && !implOf(callable)?.childForFieldName("trait"),
  );
}

export function typesWithOneLifetime(root: SyntaxNode) {
  return root
    .descendantsOfType(["struct_item", "enum_item"])
    .filter((item) => /^<'\w+>$/.test(item.childForFieldName("type_parameters")?.text ?? ""))
    .map((item) => item.childForFieldName("name")!.text);
}
