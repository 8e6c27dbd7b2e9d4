import { replace } from "../../../syntax/edit-builders";
import { closest, nodeAt } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";
import { FREE } from "../types/costs";

/** Each wrong way to write an attribute, with the right way that says the same. */
const FORMS: readonly (readonly [RegExp, string])[] = [
  [/^(repr|derive|inline|allow|warn|deny) ?= ?"([\w, ]+)"$/, "$1($2)"],
  [/(?<=^(?:repr|derive|inline)\((?:[\w, "]{0,200}, ?)?)"(\w+)"/g, "$1"],
  [/\b(align|packed) ?= ?"?(\d+)"?/, "$1($2)"],
  [/\b(note|since|name|feature)\(("[^"]*")\)/, "$1 = $2"],
  [/(?<=^deprecated\([^]{0,200})\b(?:reason|message)(?= ?=)/, "note"],
  [/^(inline|must_use|deprecated)\(\)$/, "$1"],
];

/** An attribute whose meaning is clear and whose form is wrong. */
export const attributeForms: FixRule = {
  name: "attribute-forms",
  codes: ["E0539", "E0541", "E0565", "E0693", "E0777", "E0805"],
  propose({ problem, trees }) {
    const attribute = closest(nodeAt(trees, problem.span), "attribute_item", "inner_attribute_item")?.firstNamedChild;
    if (!attribute) return [];
    const text = FORMS.reduce((written, [wrong, right]) => written.replace(wrong, right), attribute.text);
    if (text === attribute.text) return [];
    return [
      {
        title: text.includes("\n") ? "Correct the attribute's form" : `Write \`#[${text}]\``,
        ...FREE,
        edits: [replace(attribute, text)],
      },
    ];
  },
};
