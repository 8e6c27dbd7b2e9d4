import { asCall, calleesOf } from "../../../syntax/calls";
import { keepOnly, suffix } from "../../../syntax/edit-builders";
import {
  closest,
  descendants,
  enclosingFunction,
  field,
  nodeAt,
  same,
  type MaybeNode,
} from "../../../syntax/navigation";
import { quoted } from "../../../syntax/places";
import type { FixRule, Proposal, RuleContext } from "../../fix";
import { returnResult } from "../traits/result-return";
import { FREE } from "./costs";
import { UNOPENED_CODES, unopenedValues, type Unopened } from "./unopened-value";

/** A `?` or an `.await` that is missing, and a `?` on a value that cannot fail. */
export const questionMark: FixRule = {
  name: "question-mark",
  codes: UNOPENED_CODES,
  propose: (context) => {
    const near = unopenedValues(context);
    const far = earlierResults(context).filter(({ node }) => !near.some((other) => same(other.node, node)));
    return [
      ...near.flatMap((value) => open(value, context)),
      ...far
        .flatMap((value) => open(value, context))
        .map((proposal): Proposal => ({ ...proposal, confidence: "unlikely" })),
      ...needless(context),
    ];
  },
};

/** A `Result` can travel through a list or a tuple before the compiler minds it. These are where one was made. */
function earlierResults({ problem, trees }: RuleContext): Unopened[] {
  const place = nodeAt(trees, problem.span);
  const callable = enclosingFunction(place);
  const givesResult = (signature: MaybeNode): boolean => /Result\b/.test(field(signature, "return_type")?.text ?? "");
  if (!place || !givesResult(callable) || !problem.labels.some(({ text }) => text.includes("Result<"))) return [];
  return descendants(callable, "let_declaration")
    .filter((declaration) => declaration.endIndex <= place.startIndex && !field(declaration, "type"))
    .flatMap((declaration) => asCall(field(declaration, "value")) ?? [])
    .filter((call) => calleesOf(trees, call).some(givesResult))
    .map(({ node }) => ({ node, container: "Result" }));
}

function open({ node, container }: Unopened, { trees }: RuleContext): Proposal[] {
  if (container === "Future") return [{ title: `Await ${quoted(node)}`, ...FREE, edits: suffix(node, ".await") }];
  const callable = closest(node, "function_item", "closure_expression");
  const returned = field(callable, "return_type")?.text ?? "";
  const title = `Add \`?\` to ${quoted(node)}`;
  const cost = `returns early ${container === "Result" ? "with the error" : "when there is no value"}`;
  const edits = suffix(node, "?");
  if (callable?.type === "closure_expression" || returned.includes(container)) {
    return [{ title, cost, price: "free", confidence: "likely", edits }];
  }
  if (container === "Result" && returned.startsWith("Option")) {
    return [
      {
        title: `Add \`.ok()?\` to ${quoted(node)}`,
        price: "behaviour",
        cost: "drops the error",
        edits: suffix(node, ".ok()?"),
      },
    ];
  }
  if (container !== "Result" || !callable) return [];
  const change = returnResult(trees, callable);
  if (change.length === 0) return [];
  return [{ title: `${title}, and return a \`Result\``, cost, price: "behaviour", edits: [...edits, ...change] }];
}

function needless({ problem, trees }: RuleContext): Proposal[] {
  const node = closest(nodeAt(trees, problem.span), "try_expression");
  const operand = node?.firstNamedChild;
  if (!node || !operand) return [];
  const labels = problem.labels.map(({ text }) => text).join("\n");
  const isNeedless = /can only be applied to values|operator has incompatible types/.test(problem.message);
  if (!isNeedless) return [];
  return /cannot be applied to type `impl Future/.test(labels)
    ? [{ title: `Await ${quoted(operand)}`, ...FREE, edits: suffix(operand, ".await") }]
    : [{ title: "Remove the `?`", ...FREE, edits: keepOnly(node, operand) }];
}
