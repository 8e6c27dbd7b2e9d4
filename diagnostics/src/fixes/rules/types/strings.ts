import { replace, suffix, wrap } from "../../../syntax/edit-builders";
import { isPlace, quoted } from "../../../syntax/places";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { essenceOf } from "../../../syntax/type";
import { isScalar, isText, withoutReferences } from "../../../syntax/type-queries";
import { ALLOCATES, FREE, type Cost } from "../../costs";
import type { Proposal } from "../../fix";
import { conversionRule } from "./mismatch-rule";

/** What turns text into each type, and what that costs. */
const FROM_TEXT: readonly (readonly [needed: RegExp, method: string, cost: Cost])[] = [
  [/^&\[u8\]$/, "as_bytes", FREE],
  [/^Vec<u8>$/, "as_bytes().to_vec", ALLOCATES],
  [/^&Path$/, "as_ref", FREE],
  [/^PathBuf$|^(Box|Rc|Arc|Cow)</, "into", { price: "conversion", cost: "may allocate a copy" }],
];

/** `String`, `&str`, `char` and bytes for one another, and numbers for text. */
export const strings = conversionRule("strings", ({ node, found, isRemote, ...mismatch }, { diagnosis }) => {
  const [expected, value] = [essenceOf(mismatch.expected.text), withoutReferences(found)];
  const call = (method: string, cost: Cost): Proposal[] => [
    { title: `Convert ${quoted(node)} with \`.${method}()\``, ...cost, edits: suffix(node, `.${method}()`) },
  ];
  const literal = respelled(node, expected);
  if (literal) return [{ title: `Write ${quoted(node)} as \`${literal}\``, ...FREE, edits: [replace(node, literal)] }];
  if (expected === "String" && /^(str|char)$/.test(value.name)) return call("to_string", ALLOCATES);
  if (expected === "&String" && value.name === "str") return asBorrowedText(node);
  if (expected === "&str" && value.name === "String")
    return isPlace(node) || node.parent?.type === "match_expression" ? call("as_str", FREE) : [];
  if (expected === "Vec<u8>" && found.name === "String")
    return call("into_bytes", { price: "conversion", cost: "uses the string up" });
  if (isText(value))
    return FROM_TEXT.flatMap(([needed, method, cost]) => (needed.test(expected) ? call(method, cost) : []));
  // An operator's two sides say nothing about which of them is meant to be text.
  if (!isScalar(value) || diagnosis.kind !== "type-mismatch" || isRemote) return [];
  const isLent = expected === "&str" && node.parent?.type !== "assignment_expression";
  const asText = [
    ...(expected === "String" ? call("to_string", ALLOCATES) : []),
    ...(isLent ? asBorrowedText(node) : []),
  ];
  const doubt = value.name === "char" ? undefined : `${quoted(node)} becomes text`;
  return asText.map((proposal) => ({ ...proposal, doubt }));
});

function asBorrowedText(node: SyntaxNode): Proposal[] {
  if (node.parent?.type === "shorthand_field_initializer") return [];
  const edits = [...wrap(node, "&", ""), ...suffix(node, ".to_string()")];
  return [{ title: `Lend ${quoted(node)} as a new \`String\``, ...ALLOCATES, edits }];
}

function respelled(node: SyntaxNode, expected: string): string | null {
  const content = node.text.slice(1, -1);
  if (node.text.startsWith('"') && expected === "char" && /^(?:[^\\]|\\.)$/u.test(content))
    return `'${content === "'" ? "\\'" : content}'`;
  if (node.type !== "char_literal" || node.text.startsWith("b")) return null;
  if (expected === "u8") return `b${node.text}`;
  return expected === "&str" ? `"${content === '"' ? '\\"' : content}"` : null;
}
