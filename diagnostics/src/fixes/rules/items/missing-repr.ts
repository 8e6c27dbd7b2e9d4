import { insertLineBefore } from "../../../syntax/edit-builders";
import { closest } from "../../../syntax/navigation";
import { fixRule } from "../../fix";

/** An enum needs a `repr`. `isize` is the type that discriminants have without one. */
export const missingRepr = fixRule({
  name: "missing-repr",
  kinds: ["missing-repr"],
  propose({ node }) {
    const item = closest(node, "enum_item");
    const edits = item ? [insertLineBefore(item, "#[repr(isize)]")] : [];
    return [{ title: "Add `#[repr(isize)]`", price: "signature", cost: "fixes the enum's layout", edits }];
  },
});
