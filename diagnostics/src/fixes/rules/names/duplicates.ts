import { removeFromList, removeLine } from "../../../syntax/edit-builders";
import { attributesOf } from "../../../syntax/items";
import { ancestors, distinctNodes, field, nodeAt, type MaybeNode } from "../../../syntax/navigation";
import { quoted } from "../../../syntax/places";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { tokensOf } from "../../../syntax/tokens";
import type { FixRule } from "../../fix";
import { FREE } from "../types/costs";

/** Something that is written twice in the same words, as after a paste or a merge. */
export const duplicates: FixRule = {
  name: "duplicates",
  codes: ["E0062", "E0124", "E0201", "E0203", "E0252", "E0403", "E0428", "E0592", "E0719"],
  propose({ problem, trees }) {
    const wordsOf = (node: SyntaxNode): string =>
      JSON.stringify(
        [...attributesOf(node), node].flatMap(({ text }) =>
          tokensOf(text)
            .filter(({ kind }) => kind !== "comment")
            .map((token) => token.text),
        ),
      );
    const [first, second] = distinctNodes(problem.labels.map((label) => memberAt(nodeAt(trees, label)))).sort(
      (a, b) => a.startIndex - b.startIndex,
    );
    if (!first || !second || wordsOf(first) !== wordsOf(second)) return [];
    const isItem = /_item$|^use_declaration$/.test(second.type);
    const edits = isItem ? [...attributesOf(second), second].map(removeLine) : [removeFromList(second)];
    return [{ title: `Remove the second ${quoted(field(second, "name") ?? second, "copy")}`, ...FREE, edits }];
  },
};

function memberAt(node: MaybeNode): MaybeNode {
  return ancestors(node).find(({ parent }) =>
    /_list$|^(source_file|block|type_parameters|type_arguments|trait_bounds)$/.test(parent?.type ?? ""),
  );
}
