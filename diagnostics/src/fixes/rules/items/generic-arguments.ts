import type { Edit } from "../../../compiler/problem";
import { addGenericParameter, insertAfter, replace } from "../../../syntax/edit-builders";
import { TYPE_ITEMS, typeDefinition } from "../../../syntax/items";
import { genericsOf, nameOf, removeGeneric, typeParameterNamed } from "../../../syntax/members";
import { closest, field, partsOf, type MaybeNode } from "../../../syntax/navigation";
import type { SyntaxTrees } from "../../../syntax/syntax-trees";
import { type SyntaxNode } from "../../../syntax/syntax-trees";
import { FREE } from "../../costs";
import { fixRule, type Proposal } from "../../fix";

/** A generic type or function is given arguments that do not fit its parameters. */
export const genericArguments = fixRule({
  name: "generic-arguments",
  kinds: ["wrong-generic-arguments"],
  propose({ diagnosis: { fault, expected = 0 }, diagnoses, node, trees }) {
    const generic = fault === "no-types" ? null : closest(node, "generic_type", "generic_function");
    const given = partsOf(field(generic, "type_arguments"));
    const [lifetimes, types] = [
      given.filter(({ type }) => type === "lifetime"),
      given.filter(({ type }) => type !== "lifetime"),
    ];
    if (fault === "order") {
      const edits = given.map((argument, index) => replace(argument, [...lifetimes, ...types][index]?.text ?? ""));
      return [{ title: "Put the lifetimes first", ...FREE, edits }];
    }
    if (fault === "lifetimes" && generic?.type === "generic_function")
      return [
        { title: "Let the compiler infer the lifetimes", ...FREE, edits: lifetimes.slice(0, 1).map(removeGeneric) },
      ];
    const alike = diagnoses.ofKind("wrong-generic-arguments").filter(({ at }) => trees.textOf(at) === node.text);
    return expected > types.length
      ? supplied(node, given.at(-1), expected - types.length, trees, alike.length > 1)
      : [];
  },
});

function supplied(name: SyntaxNode, last: MaybeNode, count: number, trees: SyntaxTrees, isCommon: boolean): Proposal[] {
  const supply = (names: string[]): Edit =>
    last ? insertAfter(last, `, ${names.join(", ")}`) : insertAfter(name, `<${names.join(", ")}>`);
  const owner = closest(name, "block", "function_item", "impl_item", "type_item", ...TYPE_ITEMS);
  if (!owner || owner.type === "block")
    return [
      { title: "Let the compiler infer the other types", ...FREE, edits: [supply(Array<string>(count).fill("_"))] },
    ];
  const declared = genericsOf(typeDefinition(trees, name.text, name)).filter(({ type }) => type === "type_parameter");
  if (declared.length < count) return [];
  const names = declared.slice(-count).map(nameOf);
  const fresh = declared
    .slice(-count)
    .flatMap((parameter) => (typeParameterNamed(nameOf(parameter), name) ? [] : [parameter.text]));
  const edits = [supply(names), ...(fresh.length > 0 ? addGenericParameter(owner, fresh.join(", ")) : [])];
  return [
    {
      title: `Pass \`${names.join("`, `")}\` on to \`${name.text}\``,
      price: "signature",
      cost: "the item becomes generic",
      doubt:
        fresh.length > 0 && isCommon
          ? `\`${name.text}\` lacks it in several places, so one particular type may be meant`
          : undefined,
      edits,
    },
  ];
}
