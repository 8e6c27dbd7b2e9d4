import { insertBefore } from "../../../syntax/edit-builders";
import { itemsNamed, TYPE_ITEMS } from "../../../syntax/items";
import { closest, field } from "../../../syntax/navigation";
import { FREE } from "../../costs";
import { fixRule } from "../../fix";

const STANDARD_MODULES = /^(collections|fmt|io|fs|sync|rc|cell|cmp|ops|thread|time|env)$/;

/** The path of a `use` starts in the wrong module. */
export const importRoot = fixRule({
  name: "import-root",
  kinds: ["unknown-name"],
  propose({ node, trees }) {
    const path = field(closest(node, "use_declaration"), "argument");
    if (!path) return [];
    const [first = ""] = path.text.split("::");
    const own = itemsNamed(trees, first, [...TYPE_ITEMS, "mod_item"], path);
    if (own.length === 0 && !STANDARD_MODULES.test(first)) return [];
    return (own.length > 0 ? ["crate", "super"] : ["std"]).map((root) => ({
      title: `Start the path at \`${root}\``,
      ...FREE,
      doubt: own.length > 1 ? `there is another \`${first}\`` : undefined,
      edits: [insertBefore(path, `${root}::`)],
    }));
  },
});
