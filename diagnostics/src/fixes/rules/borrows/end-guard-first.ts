import { shortLivedBorrow } from "../../../diagnosis/suspects";
import { freshName } from "../../../syntax/bindings";
import { asCall } from "../../../syntax/calls";
import { insertBefore, replace } from "../../../syntax/edit-builders";
import { callsIn, runsWithItsStatement } from "../../../syntax/effects";
import { enclosingStatement, field } from "../../../syntax/navigation";
import { holdingDeclaration, namesDeclaredBy } from "../../../syntax/patterns";
import { isPlace } from "../../../syntax/places";
import { insertStatementAbove } from "../../../syntax/statement-moves";
import { nameForValue } from "../../../syntax/value-names";
import { fixRule } from "../../fix";
import { quoted } from "../../quoted";

const GUARDS = /^(borrow|borrow_mut|lock|read|write)$/;

/** A guard that is made in the head of a `match`, an `if let` or a loop lives through all of its body. */
export const endGuardFirst = fixRule({
  name: "end-guard-first",
  kinds: ["borrow-conflict", "dropped-while-borrowed"],
  propose({ diagnosis, trees }) {
    const declaration = holdingDeclaration(shortLivedBorrow(trees, diagnosis));
    const head = field(declaration, "value");
    const guard = callsIn(head).find(({ name, args }) => GUARDS.test(name.text) && args.length === 0);
    const statement = enclosingStatement(declaration);
    if (!head || !guard || !statement || declaration?.type === "let_declaration") return [];
    const holders = namesDeclaredBy(declaration);
    const lent = head.type === "reference_expression" ? field(head, "value") : null;
    const viewed = /^as_(ref|mut)$/.test(asCall(head)?.name.text ?? "") ? asCall(head)?.receiver : null;
    const place = lent ?? viewed ?? (isPlace(head) ? head : null);
    const name = freshName(nameForValue(place ?? head), statement);
    const values = place ? [`${place.text}.clone()`] : [head.text, `${head.text}.cloned()`];
    return values.map((value) => {
      // The names in the pattern stay references, where they were.
      const read = lent || viewed ? `&${name}` : name;
      const isLoop = declaration?.parent?.type === "while_expression";
      const owning = isLoop && (lent || viewed) ? holders.map((holder) => insertBefore(holder, "ref ")) : [];
      const edits =
        isLoop || !runsWithItsStatement(head)
          ? [replace(head, `{ let ${name} = ${value}; ${name} }`), ...owning]
          : [insertStatementAbove(statement, `let ${name} = ${value};`), replace(head, read)];
      const cost =
        value === head.text
          ? "the guard is released before the body runs"
          : "clones the value, which for an `Rc` is only the pointer";
      return {
        title: `Read ${quoted((place ?? head).text)} before the body runs`,
        cost,
        price: "conversion",
        restates: true,
        edits,
      };
    });
  },
});
