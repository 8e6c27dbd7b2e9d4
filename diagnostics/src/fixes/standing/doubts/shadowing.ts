import { bindingNamed, declarationOf, namesBoundBy } from "../../../syntax/bindings";
import { itemsNamed, typeDefinition } from "../../../syntax/items";
import { membersOf, nameOf } from "../../../syntax/members";
import { closest, field, same } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { isReadAfter } from "../copies/accesses";
import type { Doubt } from "../revision";

/** A `let` before an assignment makes a new variable, and the one that was meant keeps its old value. */
export const shadowing: Doubt = (revision) => {
  if (!revision.change.added.every(({ text }) => text === "let" || text === "mut")) return undefined;
  for (const declaration of revision.addedNodes(/^let$/)) {
    for (const { text } of namesBoundBy(field(declaration, "pattern"))) {
      if (hidesWhatIsRead(text, declaration)) return `the outer \`${text}\` keeps its old value`;
      if (namesOtherPlace(revision.after, text, declaration))
        return `the field or static \`${text}\` may be what was meant`;
    }
  }
  return undefined;
};

function hidesWhatIsRead(name: string, declaration: SyntaxNode): boolean {
  const outer = bindingNamed(name, declaration);
  const block = declaration.parent;
  return !!outer && !!block && !same(declarationOf(outer)?.parent, block) && isReadAfter(outer, block);
}

function namesOtherPlace(trees: SyntaxTrees, name: string, declaration: SyntaxNode): boolean {
  if (bindingNamed(name, declaration)) return false;
  const own = closest(declaration, "impl_item") && typeDefinition(trees, "Self", declaration);
  const isField = bindingNamed("self", declaration) && membersOf(own).some((member) => nameOf(member) === name);
  return isField || itemsNamed(trees, name.toUpperCase(), ["static_item"], declaration).length > 0;
}
