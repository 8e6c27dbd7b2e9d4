import { replaceRange } from "../../../syntax/edit-builders";
import { baseTypeName } from "../../../syntax/items";
import { closest, field } from "../../../syntax/navigation";
import { fixRule } from "../../fix";

/** A struct is declared without a value and then filled in field by field, as in C. */
export const initialiseWhole = fixRule({
  name: "initialise-whole",
  kinds: ["uninitialized"],
  propose({ diagnosis, trees }) {
    const declaration = closest(trees.nodeAt(diagnosis.declaredAt), "let_declaration");
    const [name, type] = [field(declaration, "pattern"), field(declaration, "type")];
    if (!declaration || !name || !type || !diagnosis.setsField) return [];
    const fields: string[] = [];
    let end = declaration.endIndex;
    for (let next = declaration.nextNamedSibling; next; next = next.nextNamedSibling) {
      const assignment = next.firstNamedChild;
      const [target, value] = [field(assignment, "left"), field(assignment, "right")];
      if (assignment?.type !== "assignment_expression" || field(target, "value")?.text !== name.text || !value) break;
      fields.push(`${field(target, "field")?.text}: ${value.text}`);
      end = next.endIndex;
    }
    if (fields.length === 0) return [];
    const edits = [
      replaceRange(declaration, type.endIndex, end, ` = ${baseTypeName(type.text)} { ${fields.join(", ")} };`),
    ];
    const title = `Build \`${name.text}\` with all its fields at once`;
    return [{ title, cost: "does the same", price: "free", restates: true, confidence: "likely", edits }];
  },
});
