import { freshName } from "./bindings";
import { asCall } from "./calls";
import { field, same, type MaybeNode } from "./navigation";
import type { SyntaxNode } from "./syntax-trees";

const KEYWORDS = /^(as|box|fn|in|loop|match|mod|move|mut|ref|self|str|type|use|where)$/;
const SAYS_NOTHING =
  /^(new|from|default|clone|unwrap|expect|into|collect|iter|to_owned|to_vec|get|get_mut|map|filter|or_\w+)$/;

/** An unused name for a variable that is to hold this expression: `len` for `v.len()`. */
export function nameForValue(expression: SyntaxNode): string {
  const name =
    expression.parent?.type === "index_expression" && !same(expression.parent.firstChild, expression)
      ? "index"
      : describe(expression);
  return freshName(name && /^[a-z][a-z\d_]*$/.test(name) && !KEYWORDS.test(name) ? name : "value", expression);
}

function describe(expression: MaybeNode): string | undefined {
  if (expression?.type === "field_expression") return field(expression, "field")?.text;
  if (expression?.type === "index_expression") return "item";
  const call = asCall(expression);
  if (!call)
    return /^(try|unary|parenthesized|type_cast)_/.test(expression?.type ?? "")
      ? describe(expression?.firstNamedChild)
      : undefined;
  const name = call.name.text;
  if (/^(format!|to_string)$/.test(name) || call.path?.text === "String") return "text";
  if (name === "vec!") return "items";
  if (!SAYS_NOTHING.test(name)) return name.replace(/^(get|to|into|make|create|as)_/, "");
  const type = /(\p{Lu}\w*)$/u.exec(call.path?.text ?? "")?.[1];
  return type ? type.replace(/\B[A-Z]/g, "_$&").toLowerCase() : describe(call.receiver);
}

/** Whether a variable's name says that it keeps an earlier value. */
export function namesOldValue(name: string): boolean {
  return /(^|_)(old|prev|previous|before|orig|original|former|initial|saved|backup|snapshot)(_|$)/.test(name);
}

/** An unused name for a loop's index. */
export function indexName(near: SyntaxNode): string {
  return ["i", "j", "k"].find((name) => freshName(name, near) === name) ?? freshName("index", near);
}
