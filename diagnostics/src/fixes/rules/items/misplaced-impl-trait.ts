import { addGenericParameter, replace, replaceRange } from "../../../syntax/edit-builders";
import { freshTypeParameter } from "../../../syntax/members";
import { closest, field } from "../../../syntax/navigation";
import { CHANGES_DECLARATION, FREE } from "../../costs";
import { fixRule } from "../../fix";

/** `impl Trait` or `typeof` where the language has no place for it. */
export const misplacedImplTrait = fixRule({
  name: "misplaced-impl-trait",
  kinds: ["misplaced-impl-trait"],
  propose({ diagnosis, node }) {
    const owner = closest(node, "let_declaration", "function_item", "struct_item");
    if (owner?.type === "let_declaration") {
      const [pattern, type] = [field(owner, "pattern"), field(owner, "type")];
      const whole = pattern && type?.text === node.text && replaceRange(owner, pattern.endIndex, type.endIndex, "");
      return [{ title: "Let the compiler infer the type", ...FREE, edits: [whole || { ...diagnosis.at, text: "_" }] }];
    }
    const [opaque, name] = [closest(node, "abstract_type"), freshTypeParameter(node)];
    if (!owner || !opaque) return [];
    const edits = [
      replace(opaque, name),
      ...addGenericParameter(owner, `${name}: ${opaque.text.slice("impl ".length)}`),
    ];
    return [{ title: `Name the type as a parameter \`${name}\``, ...CHANGES_DECLARATION, edits }];
  },
});
