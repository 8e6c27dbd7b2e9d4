import type { Edit } from "../../../compiler/problem";
import { addImport, removeLine, replace } from "../../../syntax/edit-builders";
import { nameOf } from "../../../syntax/members";
import { closest, contains, descendants, distinctNodes, enclosingFunction } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { fixRule, type Proposal } from "../../fix";

/** An `Rc` that crosses to another thread. */
export const threadSafety = fixRule({
  name: "thread-safety",
  kinds: ["unmet-bound", "future-not-send"],
  propose({ diagnosis, node }) {
    const isAboutThreads = diagnosis.kind === "future-not-send" || /^(Send|Sync)$/.test(diagnosis.trait.name);
    if (!isAboutThreads || diagnosis.type.name !== "Rc") return [];
    const root = node.tree.rootNode;
    const uses = descendants(root, "identifier", "type_identifier").filter(
      (name) => name.text === "Rc" && !closest(name, "use_declaration"),
    );
    const imported = descendants(root, "use_declaration").find(({ text }) => text === "use std::rc::Rc;");
    const added = addImport(node, "std::sync::Arc");
    const exchanged = imported && [added.length > 0 ? replace(imported, "use std::sync::Arc;") : removeLine(imported)];
    return distinctNodes([enclosingFunction(node), root]).flatMap((scope): Proposal[] => {
      const changed = uses.filter((name) => contains(scope, name));
      const title = `Use \`Arc\` for \`Rc\` in ${scope.type === "function_item" ? `\`${nameOf(scope)}\`` : "this file"}`;
      const edits = [...changed.map(asArc), ...(exchanged && changed.length === uses.length ? exchanged : added)];
      return changed.length > 0 ? [{ title, price: "conversion", cost: "counts references atomically", edits }] : [];
    });
  },
});

function asArc(name: SyntaxNode): Edit {
  return name.parent?.text === "std::rc::Rc" ? replace(name.parent, "std::sync::Arc") : replace(name, "Arc");
}
