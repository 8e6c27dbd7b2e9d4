import type { Edit } from "../../../compiler/problem";
import { lifetimeDemand } from "../../../diagnosis/suspects";
import {
  bindingNamed,
  bindingOf,
  declarationOf,
  declaredType,
  freshName,
  namesIn,
  usesOf,
} from "../../../syntax/bindings";
import type { Call } from "../../../syntax/calls";
import { sourceOf } from "../../../syntax/code-trees";
import {
  indentUnit,
  insertAfter,
  insertBefore,
  removeLine,
  replace,
  replaceRange,
  separatorAt,
  startsItsLine,
} from "../../../syntax/edit-builders";
import { callsIn } from "../../../syntax/effects";
import { closest, contains, descendants, distinctNodes, enclosingFunction, field } from "../../../syntax/navigation";
import { initialValue, mutOf, namesDeclaredBy } from "../../../syntax/patterns";
import { commonBlock, isTail, statementOf, statementsFrom } from "../../../syntax/statement-moves";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { fixRule } from "../../fix";
import { mayChange } from "../borrows/cells";
import { addMove } from "../ownership/closure-captures";

/** Threads borrow from the function that starts them and waits for them, which only scoped threads may. */
export const scopeThreads = fixRule({
  name: "scope-threads",
  kinds: ["closure-outlives", "lifetime-too-short", "dropped-while-borrowed"],
  propose({ diagnosis, node, trees }) {
    const calls = callsIn(enclosingFunction(node));
    const spawns = calls.filter(
      ({ name, path, receiver }) => name.text === "spawn" && !receiver && /^((std::)?thread)?$/.test(path?.text ?? ""),
    );
    const joins = calls.filter(({ name, args }) => name.text === "join" && args.length === 0);
    const demand = trees.nodeAt(lifetimeDemand(diagnosis)?.place);
    const [spawn, join] = [spawns[0], joins.at(-1)];
    if (!spawn || !join || !spawns.some((each) => contains(each.node, demand) || contains(each.node, node))) return [];
    const block = commonBlock(spawn.node, join.node);
    const [start, last] = [statementOf(block, spawn.node), statementOf(block, join.node)];
    if (!start || !last) return [];
    const range = statementsFrom(start, last);
    const leaves = (statement: SyntaxNode): boolean =>
      descendants(statement, "return_expression", "try_expression").some(
        (exit) => !contains(statement, closest(exit, "closure_expression")),
      );
    if (range.some(leaves)) return [];

    // The list of handles cannot outlive the scope, so it is declared inside.
    const lists = distinctNodes(
      range
        .flatMap(callsIn)
        .filter(({ name }) => name.text === "push")
        .map(({ receiver }) => bindingOf(receiver)),
    )
      .filter(
        (list) =>
          list.startIndex < start.startIndex &&
          usesOf(list).some((use) => contains(last, use)) &&
          usesOf(list).every((use) => use.endIndex <= last.endIndex && use.startIndex >= start.startIndex),
      )
      .flatMap((list) => declarationOf(list) ?? []);
    const scope = freshName("scope", start);
    const own = spawns.filter((each) => range.some((statement) => contains(statement, each.node)));
    const { lets, moves } = capturesOf(trees, own, start);
    const kept = range
      .flatMap(namesDeclaredBy)
      .filter((name) => usesOf(name).some((use) => use.startIndex >= last.endIndex));
    const names = kept.length > 1 ? `(${kept.map(({ text }) => text).join(", ")})` : (kept[0]?.text ?? "");
    const [outer, inner] = [separatorAt(start), separatorAt(start) + (startsItsLine(start) ? indentUnit(start) : "")];
    const opening = [
      `${names && `let ${names} = `}${spawn.path?.text ?? "std::thread"}::scope(|${scope}| {`,
      ...lists.map(({ text }) => text.replace(HANDLE_TYPE, "_")),
      ...lets,
    ];
    const edits = [
      ...lists.map(removeLine),
      insertBefore(start, opening.join(inner) + inner),
      ...indented(start, last),
      ...own.map((each) => replace(field(each.node, "function") ?? each.name, `${scope}.spawn`)),
      ...range
        .flatMap((statement) => descendants(field(statement, "type"), "generic_type"))
        .filter(({ text }) => /^[\w:]*JoinHandle</.test(text))
        .map((type) => replace(type, "_")),
      ...moves,
      insertAfter(
        last,
        `${names && inner + names}${outer}})${isTail(last) && !/^(for|while)\b/.test(last.text) ? "" : ";"}`,
      ),
    ];
    const doubt =
      joins.length < own.length && lists.length === 0 && !/\[|collect/.test(range.map(({ text }) => text).join())
        ? "the scope waits for every thread, also those that were not joined"
        : undefined;
    const cost = "the threads borrow, and nothing is copied";
    return [{ title: "Run the threads in a `thread::scope`", cost, price: "conversion", restates: true, doubt, edits }];
  },
});

const HANDLE_TYPE = /[\w:]*JoinHandle<.*>(?=>)/;

/** A thread must own the variables of the scope itself, and so needs `move`. It then gets references to the others. */
function capturesOf(trees: SyntaxTrees, spawns: readonly Call[], start: SyntaxNode): { lets: string[]; moves: Edit[] } {
  const capturedBy = (closure: SyntaxNode): SyntaxNode[] =>
    [...namesIn(closure)].flatMap((name) => bindingNamed(name, closure) ?? []);
  const closures = spawns
    .flatMap(({ args }) => args)
    .filter(
      (closure) =>
        addMove(closure).length > 0 && capturedBy(closure).some((variable) => variable.startIndex >= start.startIndex),
    );
  const outer = distinctNodes(closures.flatMap(capturedBy)).filter(
    (variable) =>
      variable.startIndex < start.startIndex &&
      variable.type !== "self" &&
      !declaredType(variable)?.text.startsWith("&") &&
      !/^(\d|true|false)/.test(initialValue(variable)?.text ?? ""),
  );
  const isChanged = (variable: SyntaxNode): boolean =>
    mutOf(variable) !== null &&
    usesOf(variable).some((use) => closures.some((closure) => contains(closure, use)) && mayChange(trees, use));
  return {
    lets: outer.map((variable) => `let ${variable.text} = &${isChanged(variable) ? "mut " : ""}${variable.text};`),
    moves: closures.flatMap(addMove),
  };
}

/** One more level for each further line, except for empty ones and those inside a string. */
function indented(first: SyntaxNode, last: SyntaxNode): Edit[] {
  const strings = descendants(first.parent, "string_literal", "raw_string_literal");
  const lineStarts = [
    ...sourceOf(first)
      .slice(first.startIndex, last.endIndex)
      .matchAll(/\n(?!\n)/g),
  ].map(({ index }) => first.startIndex + index + 1);
  return lineStarts
    .filter((at) => !strings.some((each) => each.startIndex < at && at < each.endIndex))
    .map((at) => replaceRange(first, at, at, indentUnit(first)));
}
