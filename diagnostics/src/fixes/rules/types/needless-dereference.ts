import { bindingOf, declaredType } from "../../../syntax/bindings";
import { insertAfter, insertBefore, prefix, replaceRange } from "../../../syntax/edit-builders";
import { typeDefinition, typesTiedTo } from "../../../syntax/items";
import { addImpl, fieldTypesOf, nameOf } from "../../../syntax/members";
import { closest, field } from "../../../syntax/navigation";
import { matchedValue } from "../../../syntax/patterns";
import { dereferenced, isAssignedTo, isPlace, quoted } from "../../../syntax/places";
import type { SyntaxTrees} from "../../../syntax/syntax-trees";
import { type SyntaxNode } from "../../../syntax/syntax-trees";
import { CHANGES_SIGNATURE, FREE } from "../../costs";
import { fixRule, type Proposal } from "../../fix";
import { removeOperator } from "../adapters";

/** `*` on something that is not a reference. */
export const needlessDereference = fixRule({
  name: "needless-dereference",
  kinds: ["unsupported-operation"],
  propose({ diagnosis, node, trees }) {
    const operand = dereferenced(node);
    if (!operand) return [];
    if (node.previousSibling?.type === "*" && node.previousSibling.endIndex === node.startIndex)
      return asPower(node, operand);
    const isWritten = isAssignedTo(node);
    const lent = borrowAtSource(operand, isWritten ? "&mut " : "&", trees);
    const removal = removeOperator(node, operand);
    // Without its `*`, an assignment would change only a copy.
    return [
      isWritten
        ? { ...removal, price: "behaviour", cost: `changes only ${quoted(operand, "this copy")} itself` }
        : removal,
      ...lent,
      ...implementDeref(typeDefinition(trees, diagnosis.type.text, node)),
    ];
  },
});

function borrowAtSource(name: SyntaxNode, mark: string, trees: SyntaxTrees): Proposal[] {
  const title = `Make ${quoted(name)} a ${mark === "&" ? "" : "mutable "}reference`;
  const [written, source] = [declaredType(bindingOf(name)), matchedValue(bindingOf(name))];
  const inTypes = written ? typesTiedTo(trees, written).map((type) => insertBefore(type, mark)) : [];
  if (written?.parent?.type === "parameter") return [{ title, ...CHANGES_SIGNATURE, edits: inTypes }];
  return source && isPlace(source) ? [{ title, ...FREE, edits: [...prefix(source, mark), ...inTypes] }] : [];
}

/** A struct with one field can stand for that field. */
function implementDeref(item: SyntaxNode | null): Proposal[] {
  const [target, ...others] = item?.type === "struct_item" ? fieldTypesOf(item) : [];
  if (!item || !target || others.length > 0) return [];
  const member = nameOf(closest(target, "field_declaration")) || "0";
  const body = `\ttype Target = ${target.text};\n\n\tfn deref(&self) -> &Self::Target {\n\t\t&self.${member}\n\t}`;
  const [title, cost] = [`Implement \`Deref\` for \`${nameOf(item)}\``, "the type gains the methods of its field"];
  return [{ title, price: "copy", cost, edits: [addImpl(item, "std::ops::Deref", body)] }];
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
