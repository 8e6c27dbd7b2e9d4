import { insertBefore, keepOnly } from "../../../syntax/edit-builders";
import { itemsNamed } from "../../../syntax/items";
import { memberNamed, nameOf } from "../../../syntax/members";
import { closest, distinctNodes, field, nodeAt } from "../../../syntax/navigation";
import { FREE } from "../../costs";
import { fixRule } from "../../fix";

/** A variant without its enum, or in place of it. */
export const variantPath = fixRule({
  name: "variant-path",
  kinds: ["unknown-name", "misused-name"],
  propose({ diagnosis, diagnoses, node, trees }) {
    const owner = node.type === "scoped_type_identifier" ? field(node, "path") : null;
    if (owner && diagnosis.kind === "misused-name" && diagnosis.isVariant)
      return [{ title: `Use the enum \`${owner.text}\` as the type`, ...FREE, edits: keepOnly(node, owner) }];
    if (closest(node, "use_declaration")) return [];
    const bare = distinctNodes(
      diagnoses.ofKind("unknown-name", "misused-name").map(({ at }) => nodeAt(trees, at)),
    ).filter(({ parent }) => !parent?.type.startsWith("scoped_"));
    const enums = itemsNamed(trees, node.text, ["enum_variant"], node).map((variant) => closest(variant, "enum_item"));
    return enums.map((item) => ({
      title: `Write \`${nameOf(item)}::${node.text}\``,
      ...FREE,
      confidence: "likely",
      doubt: enums.length > 1 ? `another enum has a \`${node.text}\` too` : undefined,
      edits: bare.filter(({ text }) => memberNamed(item, text)).map((name) => insertBefore(name, `${nameOf(item)}::`)),
    }));
  },
});
