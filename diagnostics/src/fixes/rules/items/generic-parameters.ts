import { addGenericParameter, replace } from "../../../syntax/edit-builders";
import { freshTypeParameter, nameOf, removeGeneric, typeParameterNamed } from "../../../syntax/members";
import {
  closest,
  contains,
  descendants,
  distinctNodes,
  enclosingFunction,
  field,
  partsOf,
} from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { CHANGES_DECLARATION, CHANGES_SIGNATURE, FREE } from "../../costs";
import { fixRule, type Proposal } from "../../fix";

/** A type parameter is declared on an item that does not need it: it is unused, a method's, or the `impl`'s already. */
export const genericParameters = fixRule({
  name: "generic-parameters",
  kinds: ["unused-parameter", "duplicate-definition"],
  propose({ diagnosis, node }) {
    const parameter = closest(node, "type_parameter", "const_parameter") ?? partsOf(node)[0];
    const [owner, name] = [parameter?.parent?.parent, nameOf(parameter)];
    if (!parameter || !owner || !/^(type|const)_parameter$/.test(parameter.type)) return [];
    const mentions = descendants(owner, "type_identifier", "identifier").filter(({ text }) => text === name);
    if (diagnosis.kind === "duplicate-definition")
      return typeParameterNamed(name, owner.parent) ? ofInner(parameter, mentions) : [];
    const [uses, removal] = [mentions.filter((mention) => !contains(parameter, mention)), removeGeneric(parameter)];
    if (uses.length === 0)
      return [{ title: `Remove the unused parameter \`${name}\``, ...CHANGES_DECLARATION, edits: [removal] }];
    const isInherent = owner.type === "impl_item" && !field(owner, "trait");
    if (!isInherent || !uses.every((use) => contains(owner, enclosingFunction(use)))) return [];
    const added = distinctNodes(uses.map(enclosingFunction)).flatMap((method) =>
      addGenericParameter(method, parameter.text),
    );
    return [
      { title: `Declare \`${name}\` on the methods that use it`, ...CHANGES_SIGNATURE, edits: [removal, ...added] },
    ];
  },
});

/** A method's parameter that has the name of its `impl`'s: either it is that one, or it needs a name of its own. */
function ofInner(parameter: SyntaxNode, mentions: readonly SyntaxNode[]): Proposal[] {
  const [name, fresh] = [nameOf(parameter), freshTypeParameter(parameter)];
  const edits = mentions.map((mention) => replace(mention, fresh));
  const renamed = { title: `Rename the inner \`${name}\` to \`${fresh}\``, ...CHANGES_SIGNATURE, edits };
  if (field(parameter, "bounds")) return [renamed];
  return [{ title: `Use the outer \`${name}\``, ...FREE, edits: [removeGeneric(parameter)] }, renamed];
}
