import { asCall, calleesOf } from "../../../syntax/calls";
import { suffix } from "../../../syntax/edit-builders";
import { descendants, enclosingFunction, field, same, type MaybeNode } from "../../../syntax/navigation";
import { quoted } from "../../../syntax/places";
import { makeFallible, returningFrom, returnTypeOf } from "../../../syntax/results";
import type { SyntaxTrees } from "../../../syntax/syntax-trees";
import { DROPS_ERROR, FREE } from "../../costs";
import { fixRule, type Mistake, type Proposal } from "../../fix";
import { statedMismatches } from "./mismatch";
import { UNOPENED_KINDS, unopenedValues, type Unopened } from "./unopened-value";

/** A `?` or an `.await` that is missing. */
export const questionMark = fixRule({
  name: "question-mark",
  kinds: UNOPENED_KINDS,
  propose(mistake) {
    const near = unopenedValues(mistake);
    const far = earlierResults(mistake).filter(({ node }) => !near.some((other) => same(other.node, node)));
    const unlikely = far.flatMap((value) => open(value, mistake.trees));
    return [
      ...near.flatMap((value) => open(value, mistake.trees)),
      ...unlikely.map((proposal): Proposal => ({ ...proposal, confidence: "unlikely" })),
    ];
  },
});

function open({ node, container }: Unopened, trees: SyntaxTrees): Proposal[] {
  if (container === "Future") return [{ title: `Await ${quoted(node)}`, ...FREE, edits: suffix(node, ".await") }];
  const callable = returningFrom(node);
  const [title, edits] = [`Add \`?\` to ${quoted(node)}`, suffix(node, "?")];
  const cost = `returns early ${container === "Result" ? "with the error" : "when there is no value"}`;
  if (callable?.type === "closure_expression" || returnTypeOf(callable).includes(container))
    return [{ title, cost, price: "free", confidence: "likely", edits }];
  if (container !== "Result" || !callable) return [];
  if (returnTypeOf(callable).startsWith("Option"))
    return [{ title: `Add \`.ok()?\` to ${quoted(node)}`, ...DROPS_ERROR, edits: suffix(node, ".ok()?") }];
  const change = makeFallible(trees, callable, "Ok");
  if (change.length === 0) return [];
  return [{ title: `${title}, and return a \`Result\``, cost, price: "behaviour", edits: [...edits, ...change] }];
}

/** A `Result` can travel through a list or a tuple before the compiler minds it. These are where one was made. */
function earlierResults(mistake: Mistake): Unopened[] {
  const { diagnosis, node, trees } = mistake;
  const callable = enclosingFunction(node);
  const givesResult = (signature: MaybeNode): boolean => /Result\b/.test(returnTypeOf(signature));
  const types = [
    ...statedMismatches(mistake).flatMap(({ expected, found }) => [expected, found]),
    ...("trait" in diagnosis ? [diagnosis.type, diagnosis.trait] : []),
    ...(diagnosis.kind === "unknown-name" ? [diagnosis.owner] : []),
  ];
  if (!givesResult(callable) || !types.some((type) => type?.text.includes("Result<"))) return [];
  return descendants(callable, "let_declaration")
    .filter((declaration) => declaration.endIndex <= node.startIndex && !field(declaration, "type"))
    .flatMap((declaration) => asCall(field(declaration, "value")) ?? [])
    .filter((call) => calleesOf(trees, call).some(givesResult))
    .map((call) => ({ node: call.node, container: "Result" }));
}
