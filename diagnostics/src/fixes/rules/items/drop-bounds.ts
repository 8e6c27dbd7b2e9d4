import { replace, replaceRange } from "../../../syntax/edit-builders";
import { typeDefinition } from "../../../syntax/items";
import { genericsOf, implHeader, nameOf } from "../../../syntax/members";
import { closest, field } from "../../../syntax/navigation";
import { CHANGES_DECLARATION } from "../../costs";
import { fixRule, type Proposal } from "../../fix";

/** `Drop` must be implemented for a type exactly as generally as the type is declared. */
export const dropBounds = fixRule({
  name: "drop-bounds",
  kinds: ["partial-drop"],
  propose({ node, trees }) {
    const block = closest(node, "impl_item");
    const type = field(block, "type");
    const item = typeDefinition(trees, type?.text ?? "", block);
    if (!block || !type || !item) return [];
    const header = replaceRange(
      block,
      block.startIndex,
      type.endIndex,
      implHeader(item, field(block, "trait")?.text ?? "Drop"),
    );
    const title = `Implement \`Drop\` for every \`${nameOf(item)}\``;
    const general: Proposal = { title, price: "behaviour", cost: "it then runs for all of them", edits: [header] };
    const [declared, needed] = [field(item, "type_parameters"), field(block, "type_parameters")];
    if (!declared || !needed || genericsOf(item).map(nameOf).join() !== genericsOf(block).map(nameOf).join())
      return [general];
    const edits = [replace(declared, needed.text)];
    return [{ title: `Put the same bounds on \`${nameOf(item)}\``, ...CHANGES_DECLARATION, edits }, general];
  },
});
