import { replace, replaceRange } from "../../../syntax/edit-builders";
import { typeDefinition } from "../../../syntax/items";
import { genericsOf, nameOf } from "../../../syntax/members";
import { closest, field, nodeAt } from "../../../syntax/navigation";
import type { FixRule, Proposal } from "../../fix";
import { implHeader } from "../traits/impl-header";
import { CHANGES_DECLARATION } from "../types/costs";

/** `Drop` must be implemented for a type exactly as generally as the type is declared. */
export const dropBounds: FixRule = {
  name: "drop-bounds",
  codes: ["E0366", "E0367", "E0120"],
  propose({ problem, trees }) {
    const block = closest(nodeAt(trees, problem.span), "impl_item");
    const type = field(block, "type");
    const item = typeDefinition(trees, type?.text ?? "", block);
    if (!block || !type || !item) return [];
    const general: Proposal = {
      title: `Implement \`Drop\` for every \`${nameOf(item)}\``,
      price: "behaviour",
      cost: "it then runs for all of them",
      edits: [replaceRange(block, block.startIndex, type.endIndex, implHeader(item, field(block, "trait")?.text))],
    };
    const [declared, needed] = [field(item, "type_parameters"), field(block, "type_parameters")];
    const hasSameNames = genericsOf(item).map(nameOf).join() === genericsOf(block).map(nameOf).join();
    if (!declared || !needed || !hasSameNames || problem.code !== "E0367") return [general];
    return [
      {
        title: `Put the same bounds on \`${nameOf(item)}\``,
        ...CHANGES_DECLARATION,
        edits: [replace(declared, needed.text)],
      },
      general,
    ];
  },
};
