import type { Parser } from "web-tree-sitter";
import type { Problem } from "../../../diagnostics/src/compiler/problem";

export interface Pasted {
  code: string;
  /** The first line, as an editor shows it. */
  message: string;
  /** All that the compiler printed for the error. */
  output: string;
}

const DECLARATIONS = [
  ...["function_item", "function_signature_item", "struct_item", "enum_item", "union_item", "trait_item", "mod_item"],
  ...["type_item", "associated_type", "const_item", "static_item", "enum_variant", "field_declaration"],
  ...["macro_definition", "let_declaration", "parameter"],
];
/** An example may declare these, but a user has no choice about them. */
const FIXED_NAMES = new Set(["main", "drop"]);

/** Each distinct coded message, without its code, and with other names than the program's own. */
export function pastedMessages(programs: { source: string; errors: Problem[] }[], parser: Parser): Pasted[] {
  const distinct = new Map<string, Pasted>();
  for (const { source, errors } of programs) {
    const declared = declaredNames(source, parser);
    const rename = (text: string) => text.replace(/\w+/g, (word) => (declared.has(word) ? otherName(word) : word));
    const disguise = (text: string) => text.replace(/\[E\d{4}\]|\bE\d{4}\b/g, "").replace(/`[^`\n]*`/g, rename);
    for (const { code, message, rendered } of errors) {
      if (!code || !/^E\d{4}$/.test(code)) continue;
      distinct.set(`${code} ${message}`, { code, message: disguise(message), output: disguise(rendered) });
    }
  }
  return [...distinct.values()];
}

function declaredNames(source: string, parser: Parser) {
  const tree = parser.parse(source)!;
  const names = tree.rootNode
    .descendantsOfType(DECLARATIONS)
    .map((node) => (node.childForFieldName("name") ?? node.childForFieldName("pattern"))?.text ?? "_");
  tree.delete();
  return new Set(names.filter((name) => name !== "_" && name !== "self" && !FIXED_NAMES.has(name)));
}

/** Everyday words, which may mislead a search just as a user's names do. */
function otherName(name: string) {
  const words = ["config", "value", "item", "handler", "state", "buffer", "node", "result", "count", "user", "data"];
  const word = words[[...name].reduce((sum, letter) => sum + letter.charCodeAt(0), 0) % words.length]!;
  return /^[A-Z]/.test(name) ? `App${word[0]!.toUpperCase()}${word.slice(1)}` : word;
}
