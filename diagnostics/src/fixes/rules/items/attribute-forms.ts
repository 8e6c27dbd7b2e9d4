import { replace } from "../../../syntax/edit-builders";
import { closest } from "../../../syntax/navigation";
import { FREE } from "../../costs";
import { fixRule } from "../../fix";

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
export const attributeForms = fixRule({
  name: "attribute-forms",
  kinds: ["malformed-attribute"],
  propose({ node }) {
    const attribute = closest(node, "attribute_item", "inner_attribute_item")?.firstNamedChild;
    if (!attribute) return [];
    const text = FORMS.reduce((written, [wrong, right]) => written.replace(wrong, right), attribute.text);
    const title = text.includes("\n") ? "Correct the attribute's form" : `Write \`#[${text}]\``;
    return [{ title, ...FREE, edits: [replace(attribute, text)] }];
  },
});
