import { addGenericParameter, replace } from "../../../syntax/edit-builders";
import { ownerOf } from "../../../syntax/items";
import { nameOf, removeGeneric, typeParameterNamed } from "../../../syntax/members";
import {
  closest,
  contains,
  descendants,
  distinctNodes,
  enclosingFunction,
  field,
  nodeAt,
  partsOf,
} from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal } from "../../fix";
import { CHANGES_DECLARATION, CHANGES_SIGNATURE, FREE } from "../types/costs";

/** A type parameter that is unused, declared in the wrong place, or hides another. */
export const genericParameters: FixRule = {
  name: "generic-parameters",
  codes: ["E0392", "E0207", "E0403", "E0131", "E0091"],
  propose({ problem, trees }) {
    const parameter =
      closest(nodeAt(trees, problem.span), "type_parameter", "const_parameter") ??
      partsOf(nodeAt(trees, problem.span))[0];
    const owner = parameter?.parent?.parent;
    if (!parameter || !owner || !/^(type|const)_parameter$/.test(parameter.type)) return [];
    const name = nameOf(parameter);
    const uses = descendants(owner, "type_identifier", "identifier").filter(
      (other) => other.text === name && !contains(parameter, other),
    );
    if (problem.code === "E0403") return renameInner(parameter, owner, uses);
    if (uses.length === 0)
      return [
        { title: `Remove the unused parameter \`${name}\``, ...CHANGES_DECLARATION, edits: [removeGeneric(parameter)] },
      ];
    const methods = distinctNodes(uses.map(enclosingFunction));
    const isInherent = owner.type === "impl_item" && !field(owner, "trait");
    if (!isInherent || !uses.every((use) => contains(owner, enclosingFunction(use)))) return [];
    const edits = [
      removeGeneric(parameter),
      ...methods.flatMap((method) => addGenericParameter(method, parameter.text)),
    ];
    return [{ title: `Declare \`${name}\` on the methods that use it`, ...CHANGES_SIGNATURE, edits }];
  },
};

/** A method's parameter that has the name of its `impl`'s: either it is that one, or it needs a name of its own. */
function renameInner(parameter: SyntaxNode, owner: SyntaxNode, uses: readonly SyntaxNode[]): Proposal[] {
  const name = field(parameter, "name");
  if (!name || !typeParameterNamed(name.text, owner.parent)) return [];
  const taken = descendants(ownerOf(owner), "type_identifier").map(({ text }) => text);
  const fresh = ["U", "V", "W"].find((letter) => !taken.includes(letter)) ?? `${name.text}2`;
  const renamed: Proposal = {
    title: `Rename the inner \`${name.text}\` to \`${fresh}\``,
    ...CHANGES_SIGNATURE,
    edits: [name, ...uses].map((each) => replace(each, fresh)),
  };
  if (field(parameter, "bounds")) return [renamed];
  return [{ title: `Use the outer \`${name.text}\``, ...FREE, edits: [removeGeneric(parameter)] }, renamed];
}
