import type { Edit } from "../../../compiler/problem";
import { bindingOf, declaredType, rootVariable } from "../../../syntax/bindings";
import { callChain, type Call } from "../../../syntax/calls";
import { insertAfter, insertBefore, replaceRange } from "../../../syntax/edit-builders";
import { closest, distinctNodes, field, partsOf } from "../../../syntax/navigation";
import { initializerOf, quoted } from "../../../syntax/places";
import { parseType } from "../../../syntax/type";
import { isNumber, typesWithin } from "../../../syntax/type-queries";
import { FREE } from "../../costs";
import { fixRule, type Proposal } from "../../fix";

const NUMBERS = ["i32", "f64", "usize", "u32", "u64", "i64", "f32"];
const PLAUSIBLE = new Map([
  ["collect", ["Vec<_>", "String"]],
  ["sum", NUMBERS],
  ["product", NUMBERS],
  ["parse", ["i32", "f64"]],
]);

/** A call whose result type the compiler cannot infer. */
export const annotations = fixRule({
  name: "annotations",
  kinds: ["uninferred-type"],
  propose: ({ node }) =>
    callChain(initializerOf(node) ?? closest(node, "call_expression"))
      .filter((call) => field(call.node, "function")?.type === "field_expression")
      .flatMap((call) => (call.name.text === "into" ? nameTarget(call) : nameResult(call))),
});

/** A sum has the type of its items, so the compiler accepts only the right one. */
function nameResult({ name, receiver }: Call): Proposal[] {
  const earlier = callChain(receiver).map((call) => call.name.text);
  const source = parseType(declaredType(bindingOf(rootVariable(receiver)))?.text ?? "");
  const plausible = PLAUSIBLE.get(name.text) ?? [];
  const isOfItems = plausible === NUMBERS && !earlier.some((method) => method.endsWith("map"));
  const item = isOfItems ? typesWithin(source).findLast(isNumber) : undefined;
  const types = name.text === "collect" && earlier.includes("chars") ? plausible.toReversed() : plausible;
  return (item ? [item.text] : types).map((type, index) => ({
    title: `Say that \`${name.text}\` gives \`${type}\``,
    ...(name.text === "parse" ? { price: "behaviour", cost: `accepts only text that is an \`${type}\`` } : FREE),
    ...(index > 0 && { confidence: "unlikely" }),
    edits: [insertAfter(name, `::<${type}>`)],
  }));
}

/** An operator leaves the target of `.into()` open; the types written nearby say what it is. */
function nameTarget({ node, receiver }: Call): Proposal[] {
  if (!receiver || !/^(binary_expression|compound_assignment_expr)$/.test(node.parent?.type ?? "")) return [];
  const ofOperands = partsOf(node.parent).map((operand) => declaredType(bindingOf(operand)));
  const through = (path: string): Edit[] => [
    insertBefore(node, `${path}(`),
    replaceRange(node, receiver.endIndex, node.endIndex, ")"),
  ];
  return distinctNodes([...ofOperands, field(closest(node, "let_declaration"), "type")])
    .filter(({ text }) => isNumber(parseType(text)))
    .flatMap(({ text }): Proposal[] => [
      { title: `Convert ${quoted(receiver)} with \`${text}::from\``, ...FREE, edits: through(`${text}::from`) },
      {
        title: `Say that \`into\` gives \`${text}\``,
        ...FREE,
        confidence: "unlikely",
        edits: through(`Into::<${text}>::into`),
      },
    ]);
}
