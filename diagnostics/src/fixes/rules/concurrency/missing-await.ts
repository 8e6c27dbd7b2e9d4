import { canAwait, isAsync } from "../../../syntax/asynchrony";
import { asCall, calleesOf, methodCallOn } from "../../../syntax/calls";
import { suffix } from "../../../syntax/edit-builders";
import { implsOf, typeDefinition } from "../../../syntax/items";
import { closest, distinctNodes, field, type MaybeNode } from "../../../syntax/navigation";
import { initializerOf, isExpression, quoted } from "../../../syntax/places";
import { returnTypeOf } from "../../../syntax/results";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { Type } from "../../../syntax/type";
import { isFuture, typesWithin } from "../../../syntax/type-queries";
import { FREE } from "../../costs";
import { fixRule, type Mistake, type Proposal } from "../../fix";
import { keptForLater, suspects, SYMPTOM_KINDS, typesIn, unopenedValues } from "../types/unopened-value";
import { valueSources } from "../types/value-sources";

const MOST_FAR = 4;
const NEVER_FUTURE =
  /^([a-z{].*|\p{Lu}\d?|String|Vec|Option|Result|Box|Arc|Rc|\w+(Map|Set|Error|Guard)|Error|Path(Buf)?|Duration)$/u;
const NAMES_FUTURE = /^(f\d?|fut\d?|h\d?|jh|t\d?)$|future|_fut|fut_|handle|task|join|pending|worker/;

/** A future is used as its value. */
export const missingAwait = fixRule({
  name: "missing-await",
  kinds: SYMPTOM_KINDS,
  propose(mistake) {
    const evident = unopenedValues(mistake).flatMap(({ node, container }) => (container === "Future" ? [node] : []));
    const near = distinctNodes([triedFuture(mistake), ...evident]);
    const far = distinctNodes([...near, ...possibleFutures(mistake)]).slice(near.length, near.length + MOST_FAR);
    return [...near.map(awaiting), ...far.map((value): Proposal => ({ ...awaiting(value), confidence: "unlikely" }))];
  },
});

/** The operand of a `?` that cannot open it. */
function triedFuture({ diagnosis, node, trees }: Mistake): MaybeNode {
  const isTried = diagnosis.kind === "unmet-bound" && diagnosis.trait.name === "Try" && canAwait(node);
  return isTried && mayBeFuture(trees, diagnosis.type) ? closest(node, "try_expression")?.firstNamedChild : null;
}

function awaiting(value: SyntaxNode): Proposal {
  const isTask = /spawn/.test(asCall(value)?.name.text ?? "");
  const isStored = isTask && value.parent?.type === "arguments" && !/^assert/.test(value.parent.parent?.text ?? "");
  const doubt = isStored
    ? "each task then ends before the next one starts"
    : keptForLater(value, isTask ? /./ : NAMES_FUTURE);
  return { title: `Await ${quoted(value)}`, ...FREE, doubt, edits: suffix(value, ".await") };
}

/** Nothing in a name such as `Sleep` or `JoinHandle` says that it is a future, but the trial will. */
function possibleFutures(mistake: Mistake): SyntaxNode[] {
  const { diagnosis, node, trees } = mistake;
  const types = typesIn(mistake).flatMap(typesWithin);
  const isPossible = diagnosis.kind === "uninferred-type" || types.some((type) => mayBeFuture(trees, type));
  if (!isPossible) return [];
  const named = suspects(mistake).flatMap(({ node: value, found }) =>
    value && found && mayBeFuture(trees, found) ? [initializerOf(value), value] : [],
  );
  const sources = valueSources(node);
  const isEvident = (source: SyntaxNode): boolean => evidentlyGivesFuture(trees, source);
  return distinctNodes([...sources.filter(isEvident), ...named, ...sources]).filter(
    (value) =>
      isExpression(value) && canAwait(value) && value.parent?.type !== "await_expression" && !givesValue(trees, value),
  );
}

export function mayBeFuture(trees: SyntaxTrees, type: Type): boolean {
  if (isFuture(type) || type.name === "Future") return true;
  if (type.form !== "named" || NEVER_FUTURE.test(type.name)) return false;
  const isImplemented = implsOf(trees, type.name).some((block) => /Future$/.test(field(block, "trait")?.text ?? ""));
  return isImplemented || !typeDefinition(trees, type.name);
}

/** A call of an `async fn`, or of a name that is awaited elsewhere in the file. */
function evidentlyGivesFuture(trees: SyntaxTrees, source: SyntaxNode): boolean {
  const call = asCall(source);
  if (!call || /^(unwrap|expect|new)$/.test(call.name.text)) return false;
  const isAwaitedElsewhere = source.tree.rootNode
    .descendantsOfType("await_expression")
    .some((other) => asCall(other.firstNamedChild)?.name.text === call.name.text);
  return isAwaitedElsewhere || calleesOf(trees, call).some(isAsync);
}

function givesValue(trees: SyntaxTrees, source: SyntaxNode): boolean {
  const call = asCall(source);
  const callees = call && !call.receiver ? calleesOf(trees, call) : [];
  const isPlain = (callee: SyntaxNode): boolean =>
    !isAsync(callee) && NEVER_FUTURE.test(/^&?(\w*)/.exec(returnTypeOf(callee).replace(/^impl /, ""))?.[1] || "unit");
  const isUnwrapped = source.type === "await_expression" && !methodCallOn(source);
  return isUnwrapped || (callees.length > 0 && callees.every(isPlain));
}
