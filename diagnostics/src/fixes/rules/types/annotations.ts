import type { Edit } from "../../../compiler/problem";
import { bindingOf, declaredType, rootVariable } from "../../../syntax/bindings";
import { callChain, type Call } from "../../../syntax/calls";
import { insertAfter, insertBefore, replaceRange } from "../../../syntax/edit-builders";
import { closest, distinctNodes, field, nodeAt, partsOf } from "../../../syntax/navigation";
import { initializerOf, quoted } from "../../../syntax/places";
import { isNumber } from "../../../syntax/printed-types";
import type { FixRule, Proposal } from "../../fix";
import { FREE } from "./costs";

const PLAUSIBLE: Readonly<Record<string, readonly string[]>> = {
  collect: ["Vec<_>", "String"],
  sum: ["i32", "f64", "usize", "u32", "u64", "i64", "f32"],
  product: ["i32", "f64", "usize", "u32", "u64", "i64", "f32"],
  parse: ["i32", "f64"],
};

/** A call whose result type the compiler cannot infer. */
export const annotations: FixRule = {
  name: "annotations",
  codes: ["E0282", "E0283", "E0284"],
  propose({ problem, trees }) {
    const node = nodeAt(trees, problem.span);
    const value = initializerOf(node) ?? closest(node, "call_expression");
    const calls = callChain(value).filter((call) => field(call.node, "function")?.type === "field_expression");
    return calls.flatMap((call) => (call.name.text === "into" ? nameTarget(call) : nameResult(call)));
  },
};

function nameResult(call: Call): Proposal[] {
  const method = call.name.text;
  const isText = callChain(call.receiver).some(({ name }) => name.text === "chars");
  const plausible = Object.hasOwn(PLAUSIBLE, method) ? (PLAUSIBLE[method] ?? []) : [];
  const isMapped = callChain(call.receiver).some(({ name }) => name.text.endsWith("map"));
  const source = declaredType(bindingOf(rootVariable(call.receiver)))?.text ?? "";
  const item = /^(sum|product)$/.test(method) && !isMapped ? source.match(/\w+/g)?.findLast(isNumber) : undefined;
  const types = item ? [item] : plausible;
  return (isText && method === "collect" ? types.toReversed() : types).map((type, index) => ({
    title: `Say that \`${method}\` gives \`${type}\``,
    price: method === "parse" ? "behaviour" : "free",
    cost: method === "parse" ? `accepts only text that is an \`${type}\`` : FREE.cost,
    ...(index > 0 ? { confidence: "unlikely" } : {}),
    edits: [insertAfter(call.name, `::<${type}>`)],
  }));
}

/** An operator leaves the target of `.into()` open; the types written nearby say what it is. */
function nameTarget({ node, receiver }: Call): Proposal[] {
  const operation =
    node.parent?.type === "binary_expression" || node.parent?.type === "compound_assignment_expr" ? node.parent : null;
  const nearby = [
    ...partsOf(operation).map((operand) => declaredType(bindingOf(operand))),
    field(closest(node, "let_declaration"), "type"),
  ];
  if (!receiver || !operation) return [];
  const through = (path: string): Edit[] => [
    insertBefore(node, `${path}(`),
    replaceRange(node, receiver.endIndex, node.endIndex, ")"),
  ];
  return distinctNodes(nearby)
    .filter(({ text }) => isNumber(text))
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
