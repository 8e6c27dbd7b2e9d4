import { addGenericParameter, replace, replaceRange } from "../../../syntax/edit-builders";
import { typeParameterNamed } from "../../../syntax/members";
import { closest, field, nodeAt } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";
import { CHANGES_DECLARATION, FREE } from "../types/costs";

/** `impl Trait` or `typeof` where the language has no place for it. */
export const misplacedImplTrait: FixRule = {
  name: "misplaced-impl-trait",
  codes: ["E0562", "E0666", "E0516"],
  propose({ problem, trees }) {
    const node = nodeAt(trees, problem.span);
    if (!node || !problem.span) return [];
    const owner = closest(node, "let_declaration", "function_item", "struct_item");
    if (owner?.type === "let_declaration") {
      const [pattern, type] = [field(owner, "pattern"), field(owner, "type")];
      const edit =
        pattern && type?.text === node.text
          ? replaceRange(owner, pattern.endIndex, type.endIndex, "")
          : { ...problem.span, text: "_" };
      return [{ title: "Let the compiler infer the type", ...FREE, edits: [edit] }];
    }
    const opaque = closest(node, "abstract_type");
    if (!owner || !opaque) return [];
    const name = ["T", "U", "V", "W"].find((letter) => !typeParameterNamed(letter, node)) ?? "Inner";
    const edits = [
      replace(opaque, name),
      ...addGenericParameter(owner, `${name}: ${opaque.text.slice("impl ".length)}`),
    ];
    return [{ title: `Name the type as a parameter \`${name}\``, ...CHANGES_DECLARATION, edits }];
  },
};
