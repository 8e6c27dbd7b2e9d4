import { addImport, removeLine, replace } from "../../../syntax/edit-builders";
import { nameOf } from "../../../syntax/members";
import { closest, contains, descendants, distinctNodes, enclosingFunction, nodeAt } from "../../../syntax/navigation";
import type { FixRule, Proposal } from "../../fix";

/** An `Rc` that crosses to another thread. */
export const threadSafety: FixRule = {
  name: "thread-safety",
  codes: ["E0277", null],
  propose({ problem, trees }) {
    const node = nodeAt(trees, problem.span);
    const said = [problem.message, ...problem.notes.map(({ message }) => message)].join("\n");
    if (!node || !/between threads safely/.test(problem.message) || !/[`:<]Rc</.test(said)) return [];
    const names = descendants(node.tree.rootNode, "identifier", "type_identifier").filter(({ text }) => text === "Rc");
    const scopes = distinctNodes([enclosingFunction(node), node.tree.rootNode]);
    return scopes.flatMap((scope): Proposal[] => {
      const inCode = names.filter((name) => !closest(name, "use_declaration"));
      const changed = inCode.filter((name) => contains(scope, name));
      const imported = names
        .map((name) => closest(name, "use_declaration"))
        .find((item) => item?.text === "use std::rc::Rc;");
      if (changed.length === 0) return [];
      const edits = changed.map((name) =>
        name.parent?.text === "std::rc::Rc" ? replace(name.parent, "std::sync::Arc") : replace(name, "Arc"),
      );
      const added = addImport(node, "std::sync::Arc");
      const isLastUse = imported && changed.length === inCode.length;
      const imports = !isLastUse
        ? added
        : [added.length > 0 ? replace(imported, "use std::sync::Arc;") : removeLine(imported)];
      const where = scope.type === "function_item" ? `\`${nameOf(scope)}\`` : "this file";
      return [
        {
          title: `Use \`Arc\` for \`Rc\` in ${where}`,
          price: "conversion",
          cost: "counts references atomically",
          edits: [...edits, ...imports],
        },
      ];
    });
  },
};
