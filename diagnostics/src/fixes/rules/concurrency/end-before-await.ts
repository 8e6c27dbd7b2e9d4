import { declarationOf, freshName, namesIn, usesOf } from "../../../syntax/bindings";
import { asCall, callChain, callTaking } from "../../../syntax/calls";
import { replace } from "../../../syntax/edit-builders";
import { callsIn, runsWithItsStatement } from "../../../syntax/effects";
import { ancestors, contains, descendants, distinctNodes, field, same } from "../../../syntax/navigation";
import { borrowed, dereferenced, isPlace } from "../../../syntax/places";
import { statementOf, statementsFrom } from "../../../syntax/statement-moves";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { nameForValue } from "../../../syntax/value-names";
import { fixRule, type Proposal } from "../../fix";
import { mayChange } from "../borrows/cells";
import { heldValueOf, suspectedValues, type HeldValue } from "./held-value";
import { enclose, survivorsOf, type Enclosure } from "./own-block";

const RECORDS = /save|store|write|persist|publish|flush|sync|commit|upload|^(set|put|update)/;

/** A variable that is not `Send` is still alive at an `.await`, although nothing after it needs the variable. */
export const endBeforeAwait = fixRule({
  name: "end-before-await",
  kinds: ["future-not-send", "unmet-bound"],
  propose({ diagnosis, trees }) {
    const values =
      diagnosis.kind === "unmet-bound" ? suspectedValues(trees, diagnosis) : [heldValueOf(trees, diagnosis)];
    return values.flatMap((held) => (held ? endings(trees, held) : []));
  },
});

function endings(trees: SyntaxTrees, held: HeldValue): Proposal[] {
  const declaration = held.isVariable ? declarationOf(held.node) : null;
  const waiting = statementOf(declaration?.parent, held.pause);
  if (declaration?.type !== "let_declaration" || !waiting) return [];
  const uses = usesOf(held.node);
  const late = uses.filter((use) => use.startIndex >= waiting.startIndex);
  const operands = distinctNodes(late.map((use) => operandAround(use, held.pause)));
  if (late.some((use) => !operands.some((operand) => contains(operand, use)))) return [];

  const before = statementsFrom(declaration, waiting).slice(0, -1);
  const lastUse = before.findLastIndex((statement) => uses.some((use) => contains(statement, use)));
  const dropped = late.length === 0 && /^((std::)?mem::)?drop\(\w+\);$/.test(before[lastUse]?.text ?? "");
  const computed = operands.map((operand, index) => computing(operand, index, held.node));
  const ending = (count: number): Proposal => {
    const replaced = dropped ? before[count] : undefined;
    const enclosure = { statements: before.slice(0, count), ending: held.node, replaced, computed };
    return {
      title: `End \`${held.node.text}\` before the \`.await\``,
      price: "free",
      cost: held.isGuard ? "other tasks can get the lock during the wait" : "no cost at run time",
      restates: true,
      doubt: held.isGuard && !dropped ? releaseDoubt(trees, held, enclosure) : undefined,
      edits: [...enclose(enclosure), ...computed.map(({ node, name }) => replace(node, name))],
    };
  };
  if (dropped) return [ending(lastUse)];
  // A guard keeps all that it can of the code that it was written to cover.
  return held.isGuard || late.length > 0
    ? [ending(before.length)]
    : [ending(Math.max(1, lastUse + 1)), ending(before.length)];
}

/** The argument of the awaited call that has this use, if it can be computed ahead. */
function operandAround(use: SyntaxNode, pause: SyntaxNode): SyntaxNode | undefined {
  return ancestors(use).findLast(
    (node) =>
      callTaking(node) &&
      contains(pause, node) &&
      descendants(node, "await_expression").length === 0 &&
      runsWithItsStatement(node),
  );
}

/** What is lent out of the variable must be copied, as the variable ends. */
function computing(
  operand: SyntaxNode,
  index: number,
  variable: SyntaxNode,
): { node: SyntaxNode; name: string; code: string } {
  const lent = operand.text.startsWith("&mut ") ? null : borrowed(operand);
  const node = lent ?? operand;
  const name = index === 0 ? nameForValue(node) : freshName(`${variable.text}_${index + 1}`, node);
  return { node, name, code: lent && isPlace(lent) ? `${(dereferenced(lent) ?? lent).text}.clone()` : node.text };
}

/** Releasing a lock earlier changes what happens as one step. */
function releaseDoubt(trees: SyntaxTrees, { node, pause }: HeldValue, enclosure: Enclosure): string | undefined {
  const uses = usesOf(node);
  if (uses.length === 0)
    return `\`${node.text}\` is there only to keep other tasks out, and no longer does so during the wait`;
  const carried = [...survivorsOf(enclosure).map(({ text }) => text), ...enclosure.computed.map(({ name }) => name)];
  if (carried.length === 0) return undefined;
  const declaration = declarationOf(node);
  const lock = callChain(field(declaration, "value")).find(({ receiver }) => receiver)?.receiver?.text;
  const isTakenAgain = callsIn(declaration?.parent).some(
    ({ receiver, node: call }) => receiver?.text === lock && call.startIndex > pause.startIndex,
  );
  if (isTakenAgain) return `\`${carried[0]}\` may be out of date by the time that the lock is taken again`;
  const awaited = asCall(pause.firstNamedChild);
  const isPassed = enclosure.computed.length > 0 || carried.some((name) => namesIn(pause).has(name));
  const isChanged = uses.some((use) => !same(use, node) && mayChange(trees, use));
  return isPassed && isChanged && RECORDS.test(awaited?.name.text ?? "")
    ? `another task's \`${awaited?.name.text}()\` may overtake this one, and an old value win`
    : undefined;
}
