import { callChain, callTaking } from "./calls";
import { childOfType, type MaybeNode } from "./navigation";
import { returningFrom } from "./results";
import type { SyntaxNode } from "./syntax-trees";

/** An `async` function, closure or block. */
export function isAsync(callable: MaybeNode): boolean {
  const modifiers = childOfType(callable, "function_modifiers") ?? callable;
  return childOfType(modifiers, "async") !== null;
}

/** Whether `.await` may be written here. */
export function canAwait(node: MaybeNode): boolean {
  return isAsync(returningFrom(node?.parent));
}

/** Whether a chain of calls is one of a parallel iterator, which by custom starts with a `par_` method. */
export function isParallel(chain: MaybeNode): boolean {
  return callChain(chain).some(({ name }) => /^(into_)?par_/.test(name.text));
}

/** Whether a closure is run on several threads at once by the call that takes it. */
export function runsInParallel(closure: SyntaxNode): boolean {
  const call = callTaking(closure);
  return isParallel(call?.receiver) || (call?.name.text === "join" && call.args.length === 2);
}
