import { replaceRange } from "../../../syntax/edit-builders";
import { baseTypeName } from "../../../syntax/items";
import { closest, field, labelledNodes } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";

/** A struct is declared without a value and then filled in field by field, as in C. */
export const initialiseWhole: FixRule = {
  name: "initialise-whole",
  codes: ["E0381"],
  propose({ problem, trees }) {
    const declaration = closest(labelledNodes(trees, problem, /declared here but left/)[0], "let_declaration");
    const [name, type] = [field(declaration, "pattern"), field(declaration, "type")];
    if (!declaration || !name || !type || !problem.message.startsWith("partially assigned")) return [];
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
    const literal = `${baseTypeName(type.text)} { ${fields.join(", ")} }`;
    const edits = [replaceRange(declaration, type.endIndex, end, ` = ${literal};`)];
    return [
      {
        title: `Build \`${name.text}\` with all its fields at once`,
        cost: "does the same",
        price: "free",
        restates: true,
        confidence: "likely",
        edits,
      },
    ];
  },
};
