import { bindingOf, usesOf } from "../../../syntax/bindings";
import { insertBefore } from "../../../syntax/edit-builders";
import { loopBetween } from "../../../syntax/effects";
import { closest, contains, enclosingStatement, field, same } from "../../../syntax/navigation";
import { mayChange } from "./cells";
import { conflictRule, staleDoubt } from "./conflicts";

/** A variable gets a new value while parts of the old one are in use. A new variable lets the old value live on. */
export const shadowTheOwner = conflictRule("shadow-the-owner", (conflict, { trees }) => {
  const { access, action } = conflict;
  const assignment = closest(access, "assignment_expression");
  const variable = bindingOf(field(assignment, "left"));
  const statement = enclosingStatement(assignment);
  if (action !== "assign" || !assignment || !variable || !statement || !same(assignment.parent, statement)) return [];
  const later = usesOf(variable).filter((use) => use.startIndex >= statement.endIndex);
  if (loopBetween(variable, statement) || !later.every((use) => contains(statement.parent, use))) return [];
  const edits = [insertBefore(statement, later.some((use) => mayChange(trees, use)) ? "let mut " : "let ")];
  const cost = "the old value lives to the end of its block";
  return [
    {
      title: `Make this a new \`${variable.text}\``,
      cost,
      price: "conversion",
      doubt: staleDoubt(trees, conflict),
      edits,
    },
  ];
});
