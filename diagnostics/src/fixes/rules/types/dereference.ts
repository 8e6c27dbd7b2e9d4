import { bindingOf, declarationOf } from "../../../syntax/bindings";
import { insertAfter, insertBefore, keepOnly, prefix, replaceRange } from "../../../syntax/edit-builders";
import { typeDefinition } from "../../../syntax/items";
import { fieldTypesOf, insertItemAfter, nameOf } from "../../../syntax/members";
import { closest, field, nodeAt } from "../../../syntax/navigation";
import { matchedValue } from "../../../syntax/patterns";
import { dereferenced, isAssignedTo, isPlace, quoted, quotedIn } from "../../../syntax/places";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal } from "../../fix";
import { implHeader } from "../traits/impl-header";
import { CHANGES_SIGNATURE, FREE } from "./costs";
import { typesTiedTo } from "./declared-type";

/** `*` on something that is not a reference. */
export const dereference: FixRule = {
  name: "dereference",
  codes: ["E0614"],
  propose({ problem, trees }) {
    const node = nodeAt(trees, problem.span);
    const operand = dereferenced(node);
    if (!node || !operand) return [];
    if (node.previousSibling?.type === "*" && node.previousSibling.endIndex === node.startIndex)
      return asPower(node, operand);
    const isWritten = isAssignedTo(node);
    const borrowed = borrowAtSource(operand, isWritten ? "&mut " : "&", trees);
    // Without its `*`, an assignment would change only a copy.
    const cost =
      isWritten && borrowed.length > 0 ? ({ price: "behaviour", cost: "changes only this copy" } as const) : FREE;
    return [
      { title: `Remove the \`*\` before ${quoted(operand)}`, ...cost, edits: keepOnly(node, operand) },
      ...borrowed,
      ...implementDeref(typeDefinition(trees, quotedIn(problem.message)[0] ?? "", node)),
    ];
  },
};

function borrowAtSource(name: SyntaxNode, mark: string, trees: SyntaxTrees): Proposal[] {
  const title = `Make ${quoted(name)} a ${mark === "&" ? "" : "mutable "}reference`;
  const declaration = declarationOf(bindingOf(name));
  const written = field(declaration, "type");
  if (declaration?.type === "parameter" && written) {
    return [
      { title, ...CHANGES_SIGNATURE, edits: typesTiedTo(trees, written).map((type) => insertBefore(type, mark)) },
    ];
  }
  const source = matchedValue(bindingOf(name));
  if (!source || !isPlace(source)) return [];
  return [{ title, ...FREE, edits: [...prefix(source, mark), ...(written ? [insertBefore(written, mark)] : [])] }];
}

/** A struct with one field can stand for that field. */
function implementDeref(item: SyntaxNode | null): Proposal[] {
  const [target, ...others] = item?.type === "struct_item" ? fieldTypesOf(item) : [];
  if (!item || !target || others.length > 0) return [];
  const member = nameOf(closest(target, "field_declaration")) || "0";
  const body = `\ttype Target = ${target.text};\n\n\tfn deref(&self) -> &Self::Target {\n\t\t&self.${member}\n\t}`;
  return [
    {
      title: `Implement \`Deref\` for \`${nameOf(item)}\``,
      price: "copy",
      cost: "the type gains the methods of its field",
      edits: [insertItemAfter(item, `${implHeader(item, "std::ops::Deref")} {\n${body}\n}`)],
    },
  ];
}

/** `a ** b` reads as `a * *b`, and without the second `*` it would compile to a product. */
function asPower(node: SyntaxNode, exponent: SyntaxNode): Proposal[] {
  const left = field(node.parent, "left");
  const base = left?.type === "binary_expression" ? field(left, "right") : left;
  if (!base) return [];
  return ["pow", "powi", "powf"].map((method) => ({
    title: `Raise to the power with \`.${method}()\``,
    ...FREE,
    edits: [replaceRange(node, base.endIndex, exponent.startIndex, `.${method}(`), insertAfter(exponent, ")")],
  }));
}
