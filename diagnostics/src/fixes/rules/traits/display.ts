import { typeDefinition } from "../../../syntax/items";
import { addImpl, genericsOf, nameOf, typeParameterNamed } from "../../../syntax/members";
import { closest, nodeAt } from "../../../syntax/navigation";
import { withoutReferences } from "../../../syntax/type-queries";
import { fixRule, type Proposal } from "../../fix";
import { deriveThroughout } from "./derives";
import { BOUND_KINDS, lackedBounds } from "./lacked-bounds";

const FORMAT_AS_DEBUG = `\tfn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {\n\t\tstd::fmt::Debug::fmt(self, f)\n\t}`;

/** A value that has no `Display` is printed with `{}`. */
export const display = fixRule({
  name: "display",
  kinds: BOUND_KINDS,
  propose(mistake) {
    const { diagnosis, node, trees } = mistake;
    const type = lackedBounds(mistake).find(({ trait }) => trait.name === "Display")?.type;
    if (!type || typeParameterNamed(withoutReferences(type).text, node)) return [];
    const item = typeDefinition(trees, type.text, node);
    const derived = item ? deriveThroughout([item], ["Debug"], trees) : [];
    const placeholder = diagnosis.kind === "unmet-bound" && type.text !== "()" ? diagnosis.placeholderAt : undefined;
    const proposals: Proposal[] = [];
    if (placeholder && closest(nodeAt(trees, placeholder), "string_literal")) {
      const title = `Print with \`{:?}\`${derived.length > 0 ? ", and derive `Debug`" : ""}`;
      const [end, text] = [placeholder.end - 1, trees.textOf(placeholder).includes(":") ? "?" : ":?"];
      const edits = [{ file: placeholder.file, start: end, end, text }, ...derived];
      proposals.push({
        title,
        price: "conversion",
        cost: "shows the value as code",
        doubt: "the text is not meant for users",
        edits,
      });
    }
    if (item && genericsOf(item).every((parameter) => parameter.type === "lifetime_parameter")) {
      const title = `Implement \`Display\` for \`${nameOf(item)}\` by way of \`Debug\``;
      const edits = [...derived, addImpl(item, "std::fmt::Display", FORMAT_AS_DEBUG)];
      proposals.push({ title, price: "behaviour", cost: "shows the value as code until you word it", edits });
    }
    return proposals;
  },
});
