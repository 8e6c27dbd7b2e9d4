import { within } from "../../../compiler/spans";
import { bindingOf, isBinding, usesOf } from "../../../syntax/bindings";
import { spanOf } from "../../../syntax/code-trees";
import { escapePattern, ownerOf } from "../../../syntax/items";
import { nameOf } from "../../../syntax/members";
import { closest, contains, descendants, field } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { gatedCodeNear, type GatedCode } from "../gated-code";
import { isHarmlessAddition } from "../harmless";
import type { Doubt, Revision } from "../revision";

/** A declaration changes, and some of its uses lie under a `cfg` that the trial may not have compiled. */
export const inactiveCode: Doubt = (revision) => {
  const { before, edits } = revision;
  const isEdited = (use: SyntaxNode): boolean => {
    const around = spanOf(closest(use, "call_expression", "expression_statement") ?? use);
    return edits.some((edit) => within(edit, around));
  };
  for (const { declaration, name } of changedDeclarations(revision)) {
    const gated = gatedCodeNear(before, name);
    const own = gated.filter((code) => within(spanOf(declaration), code)).map(({ condition }) => condition);
    const user = gated
      .filter(({ condition, text }) => !own.includes(condition) && text.includes(name.text))
      .find((code) => usesIn(before, code, name).some((use) => !isEdited(use)));
    if (user) return `code under \`${user.condition}\` uses \`${name.text}\`, and may not have been compiled`;
  }
  return undefined;
};

function changedDeclarations({ edits, before }: Revision): { declaration: SyntaxNode; name: SyntaxNode }[] {
  return edits.flatMap((edit) => {
    if (isHarmlessAddition(edit) || (edit.start === edit.end && /^\s*(mut |#\[(?!cfg))/.test(edit.text))) return [];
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

function usesIn(trees: SyntaxTrees, code: GatedCode, name: SyntaxNode): SyntaxNode[] {
  const isLocal = isBinding(name) || closest(name, "use_declaration") !== null;
  if (isLocal && code.file !== spanOf(name).file) return [];
  if (isBinding(name)) return usesOf(bindingOf(name)).filter((use) => within(spanOf(use), code));
  const isField = name.parent?.type === "field_declaration";
  const isMember = name.parent?.type === "function_item" && ownerOf(name.parent) !== null;
  const isUse = ({ type, parent, previousSibling }: SyntaxNode): boolean =>
    /identifier$/.test(type) &&
    (!isMember || /^(\.|::)$/.test(previousSibling?.type ?? "") || parent?.type === "token_tree") &&
    (!isField || type !== "identifier" || /^(shorthand_field_initializer|token_tree)$/.test(parent?.type ?? ""));
  return Array.from(code.text.matchAll(new RegExp(`\\b${escapePattern(name.text)}\\b`, "g")))
    .flatMap(({ index }) => {
      const start = code.start + index;
      return trees.nodeAt({ file: code.file, start, end: start + name.text.length }) ?? [];
    })
    .filter((word) => isUse(word) && nameOf(closest(word.parent, "function_item")) !== name.text);
}
