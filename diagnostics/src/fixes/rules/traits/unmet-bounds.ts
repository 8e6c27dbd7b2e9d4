import { FUNCTION_ITEMS, itemsNamed, ownerOf } from "../../../syntax/items";
import { genericsOf, nameOf, typeParameterNamed } from "../../../syntax/members";
import { field, nodeAt, type MaybeNode } from "../../../syntax/navigation";
import { quotedIn } from "../../../syntax/places";
import type { RuleContext } from "../../fix";

/** A trait that a type lacks. */
export interface UnmetBound {
  type: string;
  /** As the compiler prints it: `std::fmt::Debug`, `Add<T>`. */
  trait: string;
}

const OPERATOR_TRAITS: Readonly<Record<string, string>> = {
  "==": "PartialEq",
  "!=": "PartialEq",
  "<": "PartialOrd",
  ">": "PartialOrd",
  "<=": "PartialOrd",
  ">=": "PartialOrd",
  "+": "std::ops::Add",
  "-": "std::ops::Sub",
  "*": "std::ops::Mul",
  "/": "std::ops::Div",
  "%": "std::ops::Rem",
  "+=": "std::ops::AddAssign",
  "-=": "std::ops::SubAssign",
  "*=": "std::ops::MulAssign",
};

const METHOD_TRAITS: ReadonlyMap<string, string> = new Map([
  ["clone", "Clone"],
  ["to_owned", "Clone"],
  ["default", "Default"],
  ["eq", "PartialEq"],
  ["partial_cmp", "PartialOrd"],
  ["cmp", "Ord"],
  ["hash", "Hash"],
  ["to_string", "std::fmt::Display"],
]);

/** What the compiler says is missing, from the message, the labels and the notes. */
export function unmetBounds(context: RuleContext): UnmetBound[] {
  const { problem } = context;
  const lines = [
    problem.message,
    ...problem.labels.map(({ text }) => text),
    ...problem.notes.map(({ message }) => message),
  ].flatMap((text) => text.split("\n"));
  const stated = lines.flatMap((line): UnmetBound[] => {
    const [first = "", second = ""] = quotedIn(line);
    if (/^the trait `[^`]+` is not implemented for `/.test(line)) return [{ type: second, trait: first }];
    if (/^`[^`]+` doesn't implement `/.test(line)) return [{ type: first, trait: second }];
    const colon = /^(the trait bound )?`/.test(line) ? first.indexOf(": ") : -1;
    return colon > 0 ? [{ type: first.slice(0, colon), trait: first.slice(colon + 2) }] : [];
  });
  const all = [...stated, ...implied(context)];
  return all.filter(
    (bound, index) => all.findIndex((other) => other.type === bound.type && other.trait === bound.trait) === index,
  );
}

function implied({ problem, trees }: RuleContext): UnmetBound[] {
  const [first = "", second = ""] = quotedIn(problem.message);
  const node = nodeAt(trees, problem.span);
  if (problem.code === "E0599") {
    const method = node?.text ?? first;
    const type = first === method ? second : first;
    const declaring = itemsNamed(trees, method, FUNCTION_ITEMS, node)
      .map(ownerOf)
      .filter((owner) => owner?.type === "trait_item");
    return [METHOD_TRAITS.get(method) ?? [], ...declaring.map((trait) => withArguments(trait, node))]
      .flat()
      .map((trait) => ({ type, trait }));
  }
  if (problem.code !== "E0369" && problem.code !== "E0368") return [];
  const isWorded = !problem.message.startsWith("binary ");
  const trait = OPERATOR_TRAITS[isWorded ? (field(node, "operator")?.text ?? "") : first];
  const type = /^cannot (add|subtract) /.test(problem.message) || !isWorded ? second : first;
  return trait ? [{ type, trait }] : [];
}

/** A generic trait, given the parameters that have the same names where it is needed. */
function withArguments(trait: MaybeNode, near: MaybeNode): string {
  const names = genericsOf(trait).map(nameOf);
  return names.length > 0 && names.every((name) => typeParameterNamed(name, near))
    ? `${nameOf(trait)}<${names.join(", ")}>`
    : nameOf(trait);
}
