import { bindingOf, namesBoundBy, namesIn } from "./bindings";
import { asCall, calleesOf, type Call } from "./calls";
import { sourceOf } from "./code-trees";
import {
  ancestors,
  closest,
  contains,
  descendants,
  enclosingStatement,
  field,
  isField,
  same,
  type MaybeNode,
} from "./navigation";
import type { SyntaxNode, SyntaxTrees } from "./syntax-trees";

export const LOOPS = ["for_expression", "while_expression", "loop_expression"];

const READS =
  /^(len|is_\w+|get|first|last|iter|keys|values|contains(_key)?|starts_with|ends_with|clone|cloned|copied|to_\w+|as_(str|ref|slice|bytes|deref)|trim\w*|chars|bytes|lines|split(_whitespace)?|count|sum|min|max|abs|collect|capacity|unwrap(_or)?|expect|new|from|into|format!|vec!|\p{Lu}\w*)$/u;
const WRITES_MEMORY = /^(push(_\w+)?|pop(_\w+)?|insert|remove|clear|sort\w*|extend\w*|truncate|reverse|swap|\w+_mut)$/;
const PRINTS = /^(e?print(ln)?|dbg|(debug_)?assert(_eq|_ne)?)!$/;
const DEEPEST_CALL = 3;

export function callsIn(node: MaybeNode): Call[] {
  return descendants(node, "call_expression").flatMap((call) => asCall(call) ?? []);
}

/** Whether running the code may be noticed outside the variables that it names. In doubt, it may. */
export function isObservable(trees: SyntaxTrees, node: SyntaxNode, depth = 0): boolean {
  if (descendants(node, "macro_invocation", "await_expression", "unsafe_block").length > 0) return true;
  return callsIn(node).some((call) => {
    const name = call.name.text;
    if (name === "drop") return /\bDrop for\b|\.lock\(\)/.test(sourceOf(node));
    const bodies = name.endsWith("!") ? [] : calleesOf(trees, call).map((callee) => field(callee, "body"));
    if (bodies.length === 0) return !READS.test(name) && !WRITES_MEMORY.test(name);
    // A function that calls itself does nothing by that which its body does not show.
    const others = bodies.filter((body) => !same(body, node));
    return others.some((body) => !body || depth >= DEEPEST_CALL || isObservable(trees, body, depth + 1));
  });
}

/** Whether the code leaves every variable as it was; it may print. */
export function onlyReads(node: SyntaxNode): boolean {
  return (
    descendants(node, "assignment_expression", "compound_assignment_expr", "macro_invocation").length === 0 &&
    descendants(node, "reference_expression").every((borrow) => !/^&\s*mut\b/.test(borrow.text)) &&
    callsIn(node).every((call) => READS.test(call.name.text) || PRINTS.test(call.name.text))
  );
}

export function mayLeave(node: SyntaxNode): boolean {
  return descendants(node, "return_expression", "break_expression", "continue_expression", "try_expression").length > 0;
}

/** Whether two statements do the same in either order, as far as their syntax shows. `apart` is left out of account. */
export function mayChangePlaces(trees: SyntaxTrees, a: SyntaxNode, b: SyntaxNode, apart?: string): boolean {
  // What a thread or a task is waited for may be what the other statement does.
  if ([a, b].some((each) => /\.(join\(\)|recv\(\)|await\b)/.test(each.text)) && !(onlyReads(a) || onlyReads(b)))
    return false;
  const others = namesIn(b);
  const shared = [...namesIn(a)].filter((name) => others.has(name) && name !== apart && isVariableIn(name, a, b));
  const declared = [a, b].flatMap((each) =>
    each.type === "let_declaration" ? namesBoundBy(field(each, "pattern")) : [],
  );
  if (declared.some((name) => shared.includes(name.text) || name.text === apart)) return false;
  // A `move` closure copies what it captures at once; any other only borrows.
  if ([a, b].some((each) => onlyBorrows(each) && !/\bmove\b/.test(each.text))) return true;
  if (shared.length > 0 && !(onlyReads(a) && onlyReads(b))) return false;
  const isInert = (node: SyntaxNode): boolean => onlyReads(node) && !isObservable(trees, node) && !mayLeave(node);
  if (mayLeave(a) || mayLeave(b)) return isInert(a) || isInert(b);
  return !isObservable(trees, a) || !isObservable(trees, b);
}

function isVariableIn(name: string, ...nodes: SyntaxNode[]): boolean {
  const mentions = nodes.flatMap((node) => descendants(node, "identifier")).filter((word) => word.text === name);
  return mentions.length === 0 || mentions.some((word) => bindingOf(word));
}

/** Whether the expression runs exactly once whenever its statement does, so that it can be computed above it. */
export function runsWithItsStatement(expression: SyntaxNode): boolean {
  const statement = enclosingStatement(expression);
  return (
    statement !== null &&
    ancestors(expression)
      .filter((node) => contains(statement, node) && !same(node, statement))
      .every((node) => {
        const parent = node.parent;
        if (/^(closure_expression|while_expression|match_arm|else_clause|let_chain)$/.test(parent?.type ?? ""))
          return false;
        return !(isField(node, "right") && /^(&&|\|\|)$/.test(field(parent, "operator")?.text ?? ""));
      })
  );
}

/** The innermost loop that repeats `node` but not `outside`. */
export function loopBetween(outside: MaybeNode, node: MaybeNode): SyntaxNode | null {
  const loop = closest(closest(node, "block"), ...LOOPS);
  return loop && !contains(field(loop, "body"), outside) ? loop : null;
}

/** Whether the statement runs nothing, and only names a place or a closure, as `let r = &mut v.items;` does. */
export function onlyBorrows(statement: SyntaxNode): boolean {
  const value = statement.type === "let_declaration" ? field(statement, "value") : null;
  return (
    value?.type === "closure_expression" || (value?.type === "reference_expression" && callsIn(value).length === 0)
  );
}
