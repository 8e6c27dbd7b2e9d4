import { removeLine } from "../../../syntax/edit-builders";
import { membersOf, removeWord } from "../../../syntax/members";
import { childOfType, closest, descendants, enclosingFunction } from "../../../syntax/navigation";
import { quoted } from "../../../syntax/places";
import { FREE } from "../../costs";
import { fixRule } from "../../fix";

/** A keyword, a clause or an `impl` that is not allowed, and says nothing where it stands. */
export const needlessWords = fixRule({
  name: "needless-words",
  kinds: ["forbidden-word"],
  propose({ diagnosis, node }) {
    const [block, callable] = [closest(node, "impl_item"), enclosingFunction(node)];
    if (diagnosis.word === "impl") {
      const edits = block && membersOf(block).length === 0 ? [removeLine(block)] : [];
      return [{ title: "Remove the `impl`, which the compiler provides", ...FREE, edits }];
    }
    if (diagnosis.word === "async") {
      const keyword = childOfType(childOfType(callable, "function_modifiers"), "async");
      const edits = keyword && descendants(callable, "await_expression").length === 0 ? [removeWord(keyword)] : [];
      return [{ title: "Remove the `async` that `main` does not need", ...FREE, edits }];
    }
    const word =
      diagnosis.word === "unsafe"
        ? childOfType(block, "unsafe")
        : closest(node, "visibility_modifier", "function_modifiers", "where_clause");
    return word ? [{ title: `Remove ${quoted(word, "the clause")}`, ...FREE, edits: [removeWord(word)] }] : [];
  },
});
