// A variable that threads or tasks change, and that is to be one value for all of them.
import type { Edit } from "../../../compiler/problem";
import { variableIn } from "../../../diagnosis/ownership/moved-value";
import { runsInParallel } from "../../../syntax/asynchrony";
import { bindingNamed, bindingOf, declarationOf, declaredType, usesOf } from "../../../syntax/bindings";
import { callTaking, methodCallOn } from "../../../syntax/calls";
import { sourceOf } from "../../../syntax/code-trees";
import { insertLineBefore, wrap } from "../../../syntax/edit-builders";
import { LOOPS, runsWithItsStatement } from "../../../syntax/effects";
import {
  ancestors,
  childOfType,
  closest,
  contains,
  distinctNodes,
  enclosingStatement,
} from "../../../syntax/navigation";
import { initialValue, mutOf } from "../../../syntax/patterns";
import { isAssignedTo } from "../../../syntax/places";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { Mistake } from "../../fix";
import { writesTo } from "../../standing/copies/accesses";
import { mayChange } from "../borrows/cells";
import { addMove, isSpawned } from "../ownership/closure-captures";

export const SHARING_KINDS = [
  "use-after-move",
  "closure-outlives",
  "borrow-conflict",
  "closure-exceeds-bound",
] as const;

const UNORDERED = /^\.(len|is_empty|contains)\(|^\.(into_)?iter\(\)\s*\.(sum|count|all|any|max|min)\b/;

export interface SharedVariable {
  variable: SyntaxNode;
  /** The closures and `async` blocks that use it on other threads, in the order of the code. */
  workers: SyntaxNode[];
  uses: SyntaxNode[];
  /** The uses below the last worker. */
  later: SyntaxNode[];
  /** The workers may outlive the function, or take what they capture. */
  needsArc: boolean;
  doubt?: string;
}

export function sharedVariableOf({
  diagnosis,
  node,
  trees,
}: Mistake<(typeof SHARING_KINDS)[number]>): SharedVariable | undefined {
  const variable = bindingNamed(variableIn(diagnosis.name), node);
  const made = (declaredType(variable) ?? initialValue(variable))?.text ?? "";
  if (!variable || variable.type === "self" || /^&|\b(Arc|Rc|Mutex|RwLock|Atomic\w+)\b/.test(made)) return undefined;
  const uses = usesOf(variable);
  const isWorker = (each: SyntaxNode): boolean =>
    !contains(each, variable) && (isSpawned(each) || (each.type === "closure_expression" && runsInParallel(each)));
  const workers = distinctNodes(uses.map((use) => ancestors(use).findLast(isWorker)));
  const inside = uses.filter((use) => workers.some((worker) => contains(worker, use)));
  const last = workers.at(-1);
  if (!last) return undefined;
  const later = uses.filter((use) => use.startIndex >= last.endIndex);
  // A flag is set from outside, and the threads watch it.
  const isWatched =
    later.some(isAssignedTo) &&
    inside.some((use) => contains(last, closest(use, "while_expression", "loop_expression")));
  if (!isWatched && !inside.some((use) => changes(trees, use, variable))) return undefined;
  const areSeveral = workers.length > 1 || runsInParallel(last) || isRepeated(last, variable);
  if (!areSeveral && later.length === 0) return undefined;
  const needsArc = workers.some((worker) => childOfType(worker, "move") ?? !isScoped(worker));
  const doubt =
    scratchDoubt(variable, later) ??
    waitDoubt(
      last,
      later.filter((use) => !isAssignedTo(use)),
    ) ??
    (areSeveral ? orderDoubt(trees, inside, later) : undefined);
  return { variable, workers, uses, later, needsArc, doubt };
}

function changes(trees: SyntaxTrees, use: SyntaxNode, variable: SyntaxNode): boolean {
  return writesTo(trees, use).length > 0 || (mutOf(variable) !== null && mayChange(trees, use));
}

function isRepeated(worker: SyntaxNode, variable: SyntaxNode): boolean {
  const around = closest(worker.parent, ...LOOPS, "closure_expression");
  return around !== null && !contains(around, variable);
}

/** The call that runs it returns only when it is done. */
function isScoped(worker: SyntaxNode): boolean {
  const scope = bindingOf(callTaking(worker)?.receiver);
  return runsInParallel(worker) || declarationOf(scope)?.type === "closure_parameters";
}

function scratchDoubt(variable: SyntaxNode, later: readonly SyntaxNode[]): string | undefined {
  return later.length === 0
    ? `nothing reads \`${variable.text}\` afterwards, so each thread may be meant to have its own`
    : undefined;
}

function waitDoubt(worker: SyntaxNode, [use]: readonly SyntaxNode[]): string | undefined {
  const between = sourceOf(worker).slice(worker.endIndex, use?.startIndex);
  const waits = isScoped(worker) || /\.await\b|join|\brecv|\bwait|\bwhile !?$/.test(between);
  return use && !waits ? `nothing waits for the threads before \`${use.text}\` is read` : undefined;
}

function orderDoubt(
  trees: SyntaxTrees,
  inside: readonly SyntaxNode[],
  later: readonly SyntaxNode[],
): string | undefined {
  const pushing = inside.find(
    (use) => /^(push|extend)/.test(methodCallOn(use)?.name.text ?? "") && writesTo(trees, use).length > 0,
  );
  const ignoresOrder = (use: SyntaxNode): boolean =>
    UNORDERED.test(sourceOf(use).slice(use.endIndex, use.endIndex + 60));
  const first = later.find((use) => !ignoresOrder(use));
  const isSorted = /\bsort/.test(closest(first, "block")?.text ?? "");
  return pushing && first && !isSorted
    ? `the items of \`${pushing.text}\` come in whatever order the threads finish`
    : undefined;
}

/** Gives each worker its own handle to the `Arc`. */
export function handlesFor({ variable, workers, uses }: SharedVariable): Edit[] {
  const line = `let ${variable.text} = Arc::clone(&${variable.text});`;
  return workers.flatMap((worker) => {
    const statement = enclosingStatement(worker);
    const hidesOriginal = uses.some(
      (use) =>
        contains(statement?.parent, use) && use.startIndex >= (statement?.startIndex ?? 0) && !contains(worker, use),
    );
    const isOwnLine = statement && runsWithItsStatement(worker) && !hidesOriginal;
    return [
      ...(isOwnLine ? [insertLineBefore(statement, line)] : wrap(worker, `{ ${line} `, " }")),
      ...addMove(worker),
    ];
  });
}
