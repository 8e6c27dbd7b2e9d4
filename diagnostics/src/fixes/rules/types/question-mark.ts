import { asCall, calleesOf, methodCallOn } from "../../../syntax/calls";
import { suffix } from "../../../syntax/edit-builders";
import { returnedExpressions, same } from "../../../syntax/navigation";
import { quoted } from "../../../syntax/places";
import { makeFallible, returningFrom, returnTypeOf } from "../../../syntax/results";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { DROPS_ERROR } from "../../costs";
import { fixRule, type Mistake, type Proposal } from "../../fix";
import { resolvedResult } from "../errors/error-types";
import { keptForLater, SYMPTOM_KINDS, typesIn, unopenedValues, type Unopened } from "./unopened-value";
import { valueSources } from "./value-sources";

const MOST_FAR = 4;
/** Code that calls these knows that it has a `Result` or an `Option`. */
const OPENS = /^(unwrap\w*|expect|ok|ok_or\w*|map_err|(with_)?context|is_(ok|err|some|none)|await)$/;

/** A `?` that is missing. */
export const questionMark = fixRule({
  name: "question-mark",
  kinds: SYMPTOM_KINDS,
  propose(mistake) {
    const near = unopenedValues(mistake).filter(({ container }) => container !== "Future");
    const far = earlierResults(mistake).filter(({ node }) => !near.some((other) => same(other.node, node)));
    return [
      ...near.flatMap((value) => open(value, mistake.trees)),
      ...far
        .flatMap((value) => open(value, mistake.trees))
        .slice(0, MOST_FAR)
        .map((proposal): Proposal => ({ ...proposal, confidence: "unlikely" })),
    ];
  },
});

function open({ node, container }: Unopened, trees: SyntaxTrees): Proposal[] {
  const callable = returningFrom(node);
  const [title, edits] = [`Add \`?\` to ${quoted(node)}`, suffix(node, "?")];
  const cost = `returns early ${container === "Result" ? "with the error" : "when there is no value"}`;
  const returned = containerReturnedBy(trees, callable);
  if (returned === container) {
    const doubt = keptForLater(node, /^(res|result|outcome|maybe)$|^maybe_|_res(ult)?$/);
    return [{ title, cost, price: "free", confidence: "likely", doubt, edits }];
  }
  if (container !== "Result" || callable?.type !== "function_item") return [];
  if (returned === "Option")
    return [{ title: `Add \`.ok()?\` to ${quoted(node)}`, ...DROPS_ERROR, edits: suffix(node, ".ok()?") }];
  const change = makeFallible(trees, callable, "Ok");
  if (change.length === 0) return [];
  return [{ title: `${title}, and return a \`Result\``, cost, price: "behaviour", edits: [...edits, ...change] }];
}

/** By the written type, or else by the values that are returned. */
function containerReturnedBy(trees: SyntaxTrees, callable: SyntaxNode | null): "Result" | "Option" | undefined {
  const { name, text } = resolvedResult(trees, callable);
  if (/Result$/.test(name) || (name === "Poll" && text.includes("Result<"))) return "Result";
  if (name === "Option") return name;
  const values = returnedExpressions(callable).map((value) => (asCall(value)?.name ?? value).text);
  if (values.some((value) => /^(Some|None)$/.test(value))) return "Option";
  const isUnstated = callable?.type !== "function_item" && text === "";
  return isUnstated || values.some((value) => /^(Ok|Err)$/.test(value)) ? "Result" : undefined;
}

function earlierResults(mistake: Mistake): Unopened[] {
  const { diagnosis, node, trees } = mistake;
  const types = typesIn(mistake).map(({ text }) => text);
  const mayFail = (source: SyntaxNode, container: string): boolean => {
    const call = asCall(source);
    const callees = call && !call.receiver ? calleesOf(trees, call) : [];
    const gives = (callee: SyntaxNode): boolean =>
      (returnTypeOf(callee) + resolvedResult(trees, callee).name).includes(container);
    return callees.length === 0 || callees.some(gives);
  };
  return valueSources(node).flatMap((source) => {
    const container = containerReturnedBy(trees, returningFrom(source));
    const isOpened =
      /^(try|await)_/.test(source.parent?.type ?? "") || OPENS.test(methodCallOn(source)?.name.text ?? "");
    const isNamed = diagnosis.kind === "uninferred-type" || types.some((type) => type.includes(`${container}<`));
    return container && isNamed && !isOpened && mayFail(source, container) ? [{ node: source, container }] : [];
  });
}
