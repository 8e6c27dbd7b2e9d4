import { replace, suffix, wrap } from "../../../syntax/edit-builders";
import { isPlace, quoted } from "../../../syntax/places";
import { isScalar, withoutReferences } from "../../../syntax/printed-types";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { Proposal } from "../../fix";
import { ALLOCATES, FREE } from "./costs";
import { mismatchRule } from "./mismatch-rule";

/** `String`, `&str`, `char` and bytes for one another, and numbers for text. */
export const strings = mismatchRule("strings", (mismatch, { problem }) => {
  const { node } = mismatch;
  const [expected, found] = [mismatch.expected, mismatch.found].map((type) => type.replace(/'\w+ |\b\w+::/g, ""));
  const value = withoutReferences(found ?? "");
  const call = (method: string, cost = FREE): Proposal[] => [
    { title: `Convert ${quoted(node)} with \`.${method}()\``, ...cost, edits: suffix(node, `.${method}()`) },
  ];
  const literal = respelledLiteral(node, expected ?? "");
  if (literal) return [{ title: `Write ${quoted(node)} as \`${literal}\``, ...FREE, edits: [replace(node, literal)] }];
  if (expected === "String" && (value === "str" || value === "char")) return call("to_string", ALLOCATES);
  if (expected === "&str" && value === "String") return isPlace(node) || isScrutinee(node) ? call("as_str") : [];
  if (/^(str|String)$/.test(value)) {
    if (expected === "&[u8]") return call("as_bytes");
    if (expected === "Vec<u8>") return call(found === "String" ? "into_bytes" : "as_bytes().to_vec", ALLOCATES);
    if (expected === "&Path") return call("as_ref");
    if (expected === "PathBuf" || /^(Box|Rc|Arc|Cow)</.test(expected ?? "")) return call("into", ALLOCATES);
    if (expected === "&String" && value === "str") return asBorrowedText(node);
  }
  // An operator's two sides say nothing about which of them is meant to be text.
  if (!isScalar(value) || problem.code !== "E0308" || mismatch.isRemote) return [];
  if (expected === "String") return call("to_string", ALLOCATES);
  return expected === "&str" && node.parent?.type !== "assignment_expression" ? asBorrowedText(node) : [];
});

function isScrutinee(node: SyntaxNode): boolean {
  return node.parent?.type === "match_expression";
}

function asBorrowedText(node: SyntaxNode): Proposal[] {
  const edits = [...wrap(node, "&", ""), ...suffix(node, ".to_string()")];
  const isWrappable = node.parent?.type !== "shorthand_field_initializer";
  return isWrappable ? [{ title: `Lend ${quoted(node)} as a new \`String\``, ...ALLOCATES, edits }] : [];
}

function respelledLiteral(node: SyntaxNode, expected: string): string | null {
  const content = node.text.slice(1, -1);
  if (node.text.startsWith('"') && expected === "char" && /^(?:[^\\]|\\.)$/u.test(content)) {
    return `'${content === "'" ? "\\'" : content}'`;
  }
  if (node.type !== "char_literal" || node.text.startsWith("b")) return null;
  if (expected === "u8") return `b${node.text}`;
  return expected === "&str" ? `"${content === '"' ? '\\"' : content}"` : null;
}
