import { bindingOf, declarationOf, rootVariable } from "../../../syntax/bindings";
import { asCall, calleesOf } from "../../../syntax/calls";
import { insertAfter, insertBefore, keepOnly, replace, replaceRange, wrap } from "../../../syntax/edit-builders";
import { itemsNamed } from "../../../syntax/items";
import { nameOf } from "../../../syntax/members";
import { childOfType, closest, descendants, distinctNodes, field, nodeAt, partsOf } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal } from "../../fix";
import { BOXES, CHANGES_DECLARATION, FREE } from "../types/costs";

/** A constant that is made from something that exists only at run time, or that needs one address. */
export const constants: FixRule = {
  name: "constants",
  codes: ["E0010", "E0015", "E0435", "E0492"],
  propose({ problem, trees }) {
    const node = nodeAt(trees, problem.span);
    if (!node) return [];
    if (problem.code === "E0435") return lengthAtRunTime(node);
    if (problem.code === "E0492") return asStatic(node, trees);
    const call = asCall(node) ?? asCall(closest(node, "call_expression"));
    const callees = (call ? calleesOf(trees, call) : []).flatMap((callee): Proposal[] => {
      const keyword = childOfType(callee, "function_modifiers") ?? childOfType(callee, "fn");
      const cost = "its body must stay computable at compile time";
      return keyword
        ? [
            {
              title: `Make \`${nameOf(callee)}\` a \`const fn\``,
              price: "signature",
              cost,
              edits: [insertBefore(keyword, "const ")],
            },
          ]
        : [];
    });
    return [...callees, ...textConstant(node), ...listConstant(node)];
  },
};

function lengthAtRunTime(name: SyntaxNode): Proposal[] {
  const declaration = declarationOf(bindingOf(name));
  const [keyword, pattern] = [childOfType(declaration, "let"), field(declaration, "pattern")];
  const proposals: Proposal[] = [];
  if (
    keyword &&
    pattern &&
    field(declaration, "value")?.type === "integer_literal" &&
    !childOfType(declaration, "mutable_specifier")
  ) {
    const edits = [replace(keyword, "const"), ...(field(declaration, "type") ? [] : [insertAfter(pattern, ": usize")])];
    proposals.push({ title: `Make \`${name.text}\` a constant`, ...FREE, edits });
  }
  const array = closest(name, "array_expression");
  if (array) proposals.push({ title: "Use a `Vec`, whose length can vary", ...BOXES, edits: wrap(array, "vec!", "") });
  return proposals;
}

function asStatic(borrow: SyntaxNode, trees: SyntaxTrees): Proposal[] {
  return itemsNamed(trees, rootVariable(borrow)?.text ?? "", ["const_item"], borrow).map((item) => ({
    title: `Make \`${nameOf(item)}\` a \`static\``,
    price: "signature",
    cost: "all uses share one value",
    edits: distinctNodes([childOfType(item, "const")]).map((keyword) => replace(keyword, "static")),
  }));
}

/** A `String` cannot be built at compile time, and the literal that it is built from needs no building. */
function textConstant(node: SyntaxNode): Proposal[] {
  const item = closest(node, "const_item", "static_item");
  const [type, value] = [field(item, "type"), field(item, "value")];
  const [literal] = descendants(value, "string_literal");
  if (
    type?.text !== "String" ||
    !value ||
    !literal ||
    !/^(from|to_string|to_owned|into)$/.test(asCall(value)?.name.text ?? "")
  )
    return [];
  return [
    {
      title: `Make \`${nameOf(item)}\` a \`&str\``,
      ...CHANGES_DECLARATION,
      edits: [replace(type, "&str"), ...keepOnly(value, literal)],
    },
  ];
}

/** Nor can a `Vec`. */
function listConstant(node: SyntaxNode): Proposal[] {
  const item = closest(node, "const_item", "static_item");
  const [type, value] = [field(item, "type"), field(item, "value")];
  const [element] = partsOf(field(type, "type_arguments"));
  if (!type?.text.startsWith("Vec<") || !element || !value?.text.startsWith("vec![")) return [];
  const edits = [
    replace(type, `&[${element.text}]`),
    replaceRange(value, value.startIndex, value.startIndex + "vec!".length, "&"),
  ];
  return [{ title: `Make \`${nameOf(item)}\` a slice`, ...CHANGES_DECLARATION, edits }];
}
