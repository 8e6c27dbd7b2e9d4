import { addImport, suffix } from "../../../syntax/edit-builders";
import { rootsMentioning } from "../../../syntax/items";
import { fieldTypesOf, membersOf, nameOf } from "../../../syntax/members";
import { closest, descendants, field, isField } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { Type } from "../../../syntax/type";
import { isText, withoutReferences } from "../../../syntax/type-queries";
import { FREE } from "../../costs";
import { fixRule, type Proposal } from "../../fix";
import { definitionOf, isIoError, isSpare, kindDoubt, nameAt, otherIoError, reportOf } from "./error-types";

const SAYS_ABSENT = /NotFound|Missing|Empty|Unknown|Absent|^No\p{Lu}|Eof|End/u;
const LONGEST_QUOTE = 50;

/** `?` on an `Option`, in a function that returns a `Result`. The `?` says that `None` is a failure, and not which. */
export const missingValue = fixRule({
  name: "missing-value",
  kinds: ["misplaced-question-mark"],
  propose({ diagnosis: { operand, returns }, node, trees }) {
    const [option, error] = [closest(node, "try_expression")?.firstNamedChild, returns.parts[1]];
    if (operand !== "Option" || !option || !error) return [];
    const item = definitionOf(trees, error, node);
    return item ? asVariant(trees, option, error, item) : asMessage(trees, option, error);
  },
});

/** An error that is only a message has no meaning but its wording, unless some code expects certain words. */
function asMessage(trees: SyntaxTrees, option: SyntaxNode, error: Type): Proposal[] {
  const message = JSON.stringify(messageFor(option));
  const expected = expectedMessage(trees);
  const proposal = (call: string, doubt?: string): Proposal => ({
    title: "Turn `None` into an error",
    price: "conversion",
    cost: `its message, ${message}, is made from the code; reword it as you like`,
    restates: true,
    doubt: doubt ?? (expected && `some code expects the message ${expected}, which nothing gives`),
    edits: suffix(option, call),
  });
  const report = reportOf(trees, error, option);
  if (report?.crate === "anyhow") {
    const context = proposal(`.context(${message})`);
    return [{ ...context, edits: [...context.edits, ...addImport(option, "anyhow::Context")] }];
  }
  if (report) return [proposal(`.ok_or_else(|| ${report.macro}!(${message}))`)];
  if (isIoError(error)) return [proposal(`.ok_or_else(|| ${otherIoError(option)}(${message}))`, kindDoubt(trees))];
  return isText(withoutReferences(error)) || error.name === "Box" ? [proposal(`.ok_or(${message})`)] : [];
}

/** Names the key that was looked up, or else the variable that was to get the value, or else the code. */
function messageFor(option: SyntaxNode): string {
  const key = descendants(option, "string_literal").findLast(({ text }) => /^"[\w.-]{2,}"$/.test(text));
  const attempt = option.parent;
  const variable = isField(attempt, "value") ? field(attempt?.parent, "pattern") : null;
  if (key && /\b(get\w*|remove|var_os)\("|\["/.test(option.text)) return `missing ${key.text.slice(1, -1)}`;
  if (variable?.type === "identifier" && variable.text.length > 1)
    return `missing ${variable.text.replaceAll("_", " ")}`;
  const code = option.text.replace(/\s*\n\s*/g, "").replace(/[{}]/g, "");
  return code.length <= LONGEST_QUOTE
    ? `\`${code}\` gave no value`
    : `missing value in ${nameOf(closest(option, "function_item"))}`;
}

/** A text that an error is compared with, and that the program has nowhere else. */
function expectedMessage(trees: SyntaxTrees): string | undefined {
  const literals = rootsMentioning(trees, /\bErr\b|_err\b/).flatMap((root) => descendants(root, "string_literal"));
  const isCompared = (literal: SyntaxNode): boolean => {
    const claim = closest(literal, "expression_statement", "match_pattern", "block")?.text ?? "";
    const before = claim.slice(0, claim.lastIndexOf(literal.text));
    return /^(assert|Err)|==/.test(before) && /Err\((String::from\()?$|(unwrap_err|\berr)\(\)/.test(before);
  };
  const isGiven = (literal: SyntaxNode): boolean =>
    literals.some((other) => other !== literal && !isCompared(other) && other.text.includes(literal.text.slice(1, -1)));
  return literals.find((literal) => isCompared(literal) && !isGiven(literal))?.text;
}

function asVariant(trees: SyntaxTrees, option: SyntaxNode, error: Type, item: SyntaxNode): Proposal[] {
  const plain = item.type === "enum_item" ? membersOf(item).filter((each) => fieldTypesOf(each).length === 0) : [];
  const [spare, absent] = [
    plain.filter((each) => isSpare(trees, each)),
    plain.filter((each) => SAYS_ABSENT.test(nameOf(each))),
  ];
  const paths = [...new Set([...spare, ...absent])].map((variant) => {
    const isMeant = spare.length === 1 && spare.includes(variant) && absent.includes(variant);
    return { path: `${nameAt(option, error)}::${nameOf(variant)}`, isMeant };
  });
  const isUnit = item.type === "struct_item" && !field(item, "body");
  return (isUnit ? [{ path: nameAt(option, error), isMeant: true }] : paths).map(({ path, isMeant }) => ({
    title: `Turn \`None\` into \`${path}\``,
    ...FREE,
    doubt: isMeant ? undefined : `\`${path}\` may be meant for another failure`,
    edits: suffix(option, `.ok_or(${path})`),
  }));
}
