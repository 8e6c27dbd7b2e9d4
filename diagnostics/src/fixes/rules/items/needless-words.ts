import { removeLine } from "../../../syntax/edit-builders";
import { membersOf, removeWord } from "../../../syntax/members";
import { childOfType, closest, nodeAt } from "../../../syntax/navigation";
import { quoted } from "../../../syntax/places";
import type { FixRule } from "../../fix";
import { FREE } from "../types/costs";

/** A keyword, a clause or an `impl` that says nothing where it stands. */
export const needlessWords: FixRule = {
  name: "needless-words",
  codes: ["E0197", "E0199", "E0449", "E0379", "E0322", "E0646"],
  propose({ problem, trees }) {
    const node = nodeAt(trees, problem.span);
    const block = closest(node, "impl_item");
    if (problem.code === "E0322") {
      return block && membersOf(block).length === 0
        ? [{ title: "Remove the `impl`, which the compiler provides", ...FREE, edits: [removeLine(block)] }]
        : [];
    }
    const word = /E019[79]/.test(problem.code ?? "")
      ? childOfType(block, "unsafe")
      : closest(node, "visibility_modifier", "function_modifiers", "where_clause");
    return word ? [{ title: `Remove ${quoted(word, "the clause")}`, ...FREE, edits: [removeWord(word)] }] : [];
  },
};
