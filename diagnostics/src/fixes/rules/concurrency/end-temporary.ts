import { callTaking } from "../../../syntax/calls";
import { replace, wrap } from "../../../syntax/edit-builders";
import { runsWithItsStatement } from "../../../syntax/effects";
import { ancestors, contains, enclosingStatement, isField } from "../../../syntax/navigation";
import { borrowed, quoted } from "../../../syntax/places";
import { insertStatementAbove } from "../../../syntax/statement-moves";
import { nameForValue } from "../../../syntax/value-names";
import { fixRule } from "../../fix";
import { heldValueOf } from "./held-value";

/** A temporary that is not `Send` lasts to the end of its statement, which has an `.await`. A `let` ends it at once. */
export const endTemporary = fixRule({
  name: "end-temporary",
  kinds: ["future-not-send"],
  propose({ diagnosis, trees }) {
    const held = heldValueOf(trees, diagnosis);
    const statement = enclosingStatement(held?.node);
    if (!held || held.isVariable || !statement) return [];
    const whole = ancestors(held.node).findLast((node) => contains(statement, node) && !contains(node, held.pause));
    const operand = ancestors(held.node).findLast(
      (node) =>
        contains(whole, node) &&
        (isField(node, "value") || isField(node, "left") || isField(node, "right") || callTaking(node)),
    );
    if (!operand) return [];
    const value = borrowed(operand) ?? operand;
    const name = nameForValue(value);
    const edits = runsWithItsStatement(value)
      ? [insertStatementAbove(statement, `let ${name} = ${value.text};`), replace(value, name)]
      : wrap(value, `{ let ${name} = `, `; ${name} }`);
    const title = `Compute ${quoted(value)} in a \`let\` of its own`;
    const cost = held.isGuard ? "the lock is released as soon as the value is read" : "no cost at run time";
    return [{ title, price: "free", cost, restates: true, edits }];
  },
});
