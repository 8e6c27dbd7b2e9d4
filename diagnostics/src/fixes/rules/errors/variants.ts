// Which variant of the user's error type is meant for another error.
import type { Edit } from "../../../compiler/problem";
import { attributesOf, derivesOf, implsOf } from "../../../syntax/items";
import { fieldTypesOf, implHeader, insertItemAfter, membersOf, nameOf } from "../../../syntax/members";
import { closest, field } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { parseType, type Type } from "../../../syntax/type";
import { mayBeSame } from "../../../syntax/type-queries";
import { isSpare } from "./error-types";

/** The variants, or the struct itself, that hold just this error. */
export function holdersOf(item: SyntaxNode, error: Type): SyntaxNode[] {
  const shapes = item.type === "enum_item" ? membersOf(item) : [item];
  return shapes.filter((shape) => {
    const [type, another] = fieldTypesOf(shape);
    return type && !another && mayBeSame(parseType(type.text), error);
  });
}

function wordsOf(text: string): string[] {
  const words = text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ").toLowerCase();
  return words.split(/[^\p{L}\d]+/u).filter((word) => !/^(|std|err|error|errors|failed|failure)$/.test(word));
}

/** `Io` for `io::Error` stands for every such error. `Read` for it stands only for some. */
export function isNamedAfter(variant: SyntaxNode, text: string): boolean {
  const [own, others] = [wordsOf(nameOf(variant)), wordsOf(text).join(" ")];
  return own.length > 0 && own.every((word) => others.includes(word));
}

export function standsForAll(trees: SyntaxTrees, holder: SyntaxNode, error: Type): boolean {
  const written = fieldTypesOf(holder)[0]?.text ?? "";
  return holder.type === "struct_item" || isNamedAfter(holder, `${error.text} ${written}`) || isSpare(trees, holder);
}

/** thiserror, whose `#[from]` writes the conversion. */
export function derivesError(item: SyntaxNode): boolean {
  const described = [item, ...membersOf(item)].flatMap(attributesOf).some(({ text }) => text.startsWith("#[error("));
  return described && derivesOf(item).includes("Error");
}

/** @param value makes the user's error of the variable `error` */
export function addFromImpl(trees: SyntaxTrees, item: SyntaxNode, error: string, value: string): Edit {
  const blocks = implsOf(trees, nameOf(item), item).filter((block) => block.tree === item.tree);
  const above = blocks.findLast((block) => field(block, "trait")?.text.startsWith("From<")) ?? item;
  const method = `\tfn from(error: ${error}) -> Self {\n\t\t${value}\n\t}`;
  return insertItemAfter(above, `${implHeader(item, `From<${error}>`)} {\n${method}\n}`);
}

/** `Self::Io(error)`, or `Self { source: error }`. */
export function holding(holder: SyntaxNode): string {
  const head = holder.type === "struct_item" ? "Self" : `Self::${nameOf(holder)}`;
  const name = nameOf(closest(fieldTypesOf(holder)[0], "field_declaration"));
  if (!name) return `${head}(error)`;
  return name === "error" ? `${head} { error }` : `${head} { ${name}: error }`;
}
