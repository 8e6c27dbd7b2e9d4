import { within } from "../../../compiler/spans";
import { dependenciesOf } from "../../../project/dependencies/dependencies";
import { gateOf, isOpen } from "../../../project/dependencies/outline/gate";
import { tokenTreesOf } from "../../../project/dependencies/outline/token-trees";
import { bindingOf, isBinding, usesOf } from "../../../syntax/bindings";
import { spanOf } from "../../../syntax/code-trees";
import { attributesOf, itemsNamed, rootsMentioning } from "../../../syntax/items";
import { nameOf } from "../../../syntax/members";
import { ancestors, closest, contains, descendants, field } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { Doubt, Revision } from "../revision";

/** What can be added to a declaration without taking anything from those who use it. */
const HARMLESS = /^\s*(mut |pub\b|use |#\[(?!cfg)|, \p{Lu}\w*$)/u;
/** A check compiles the tests, and documentation is not compiled. */
const ALWAYS_CHECKED = /^#\[cfg\((not\()?(test|doc|doctest)\)+\]$/;

/** A declaration changes, and some of its uses lie under a `cfg` that the trial may not have compiled. */
export const inactiveCode: Doubt = (revision) => {
  const { before, edits } = revision;
  const isEdited = (use: SyntaxNode): boolean =>
    edits.some((edit) => within(edit, spanOf(closest(use, "call_expression", "expression_statement") ?? use)));
  for (const { declaration, name } of changedDeclarations(revision)) {
    const own = conditionsOf(before, declaration);
    const condition = usesOfName(before, name)
      .filter((use) => !isEdited(use))
      .flatMap((use) => conditionsOf(before, use))
      .find((text) => !own.includes(text));
    if (condition) return `code under \`${condition}\` uses \`${name.text}\`, and may not have been compiled`;
  }
  return undefined;
};

function changedDeclarations({ edits, before }: Revision): { declaration: SyntaxNode; name: SyntaxNode }[] {
  return edits.flatMap((edit) => {
    if (edit.start === edit.end && HARMLESS.test(edit.text)) return [];
    const node = before.nodeAt(edit);
    const declaration = closest(
      node,
      "let_declaration",
      "parameter",
      "use_declaration",
      "field_declaration",
      "function_item",
      "block",
    );
    if (!declaration || declaration.type === "block" || contains(field(declaration, "value"), node)) return [];
    const isTouched = (name: SyntaxNode): boolean => edit.start <= name.startIndex && name.endIndex <= edit.end;
    const names =
      declaration.type === "use_declaration"
        ? descendants(declaration, "identifier").filter((name) => isTouched(name) && name.nextSibling?.type !== "::")
        : [...descendants(field(declaration, "pattern"), "identifier").filter(isBinding), field(declaration, "name")];
    const owner =
      declaration.type === "parameter" && contains(field(declaration, "type"), node)
        ? closest(declaration, "function_item")
        : null;
    return [...names, field(owner, "name")].flatMap((name) => (name ? [{ declaration, name }] : []));
  });
}

function usesOfName(trees: SyntaxTrees, name: SyntaxNode): SyntaxNode[] {
  if (isBinding(name)) return usesOf(bindingOf(name));
  const roots = closest(name, "use_declaration") ? [name.tree.rootNode] : rootsMentioning(trees, name.text, name);
  const isField = name.parent?.type === "field_declaration";
  const isUse = ({ type, parent }: SyntaxNode): boolean =>
    !isField || type !== "identifier" || /^(shorthand_field_initializer|token_tree)$/.test(parent?.type ?? "");
  return roots
    .flatMap((root) =>
      descendants(root, "identifier", "field_identifier", "shorthand_field_identifier", "type_identifier"),
    )
    .filter(isUse)
    .filter((word) => word.text === name.text && nameOf(closest(word.parent, "function_item")) !== name.text);
}

/** The `cfg` attributes around a node, and on the `mod` that declares its file. */
function conditionsOf(trees: SyntaxTrees, node: SyntaxNode): string[] {
  const name = /(\w+)(?:[\\/]mod)?\.rs$/.exec(spanOf(node).file)?.[1] ?? "";
  const declarations = itemsNamed(trees, name, ["mod_item"]).filter((item) => !field(item, "body"));
  return [...ancestors(node), ...declarations]
    .flatMap(attributesOf)
    .map(({ text }) => text)
    .filter((text) => text.startsWith("#[cfg(") && !ALWAYS_CHECKED.test(text) && !isEnabled(trees, node, text));
}

/** Whether it asks only for features, and the check had them on. */
function isEnabled({ sources }: SyntaxTrees, node: SyntaxNode, condition: string): boolean {
  const words = condition.replace(/feature\s*=\s*"[^"]*"/g, "").match(/\w+/g) ?? [];
  if (!words.every((word) => /^(cfg|all|any|test)$/.test(word))) return false;
  const home = dependenciesOf(sources)?.packageAt(spanOf(node).file);
  const gate = gateOf(tokenTreesOf(condition.slice("#[cfg(".length, -")]".length).replace(/\btest\b(?!")/g, "all()")));
  return home !== undefined && isOpen(gate, home.enabled);
}
