import { genericsOf, nameOf } from "../../../syntax/members";
import { field } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";

/** `impl<T: Bound> Trait for Name<T>` for a struct or an enum; without a trait, the inherent form. */
export function implHeader(item: SyntaxNode, trait?: string): string {
  const generics = genericsOf(item);
  const inBrackets = (parts: string[]): string => (parts.length > 0 ? `<${parts.join(", ")}>` : "");
  const declared = generics.map((parameter) => nameOf(parameter) + (field(parameter, "bounds")?.text ?? ""));
  return `impl${inBrackets(declared)} ${trait ? `${trait} for ` : ""}${nameOf(item)}${inBrackets(generics.map(nameOf))}`;
}
