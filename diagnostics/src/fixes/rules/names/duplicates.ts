import { removeFromList, removeLine } from "../../../syntax/edit-builders";
import { attributesOf } from "../../../syntax/items";
import { ancestors, distinctNodes, field, nodeAt, type MaybeNode } from "../../../syntax/navigation";
import { quoted } from "../../../syntax/places";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { tokensOf } from "../../../syntax/tokens";
import { FREE } from "../../costs";
import { fixRule } from "../../fix";

/** Something that is written twice in the same words, as after a paste or a merge. */
export const duplicates = fixRule({
  name: "duplicates",
  kinds: ["duplicate-definition"],
  propose({ diagnosis, trees }) {
    const [first, second] = distinctNodes(diagnosis.places.map((place) => memberAt(nodeAt(trees, place))));
    if (!first || !second || wordsOf(first) !== wordsOf(second)) return [];
    const isItem = /_item$|^use_declaration$/.test(second.type);
    const edits = isItem ? [...attributesOf(second), second].map(removeLine) : [removeFromList(second)];
    const doubt = /^(enum_variant|field_\w+)$/.test(second.type)
      ? "it may have been meant to get another name"
      : undefined;
    return [{ title: `Remove the second ${quoted(field(second, "name") ?? second, "copy")}`, ...FREE, doubt, edits }];
  },
});

function memberAt(node: MaybeNode): MaybeNode {
  return ancestors(node).find(({ parent }) =>
    /_list$|^(source_file|block|type_parameters|type_arguments|trait_bounds)$/.test(parent?.type ?? ""),
  );
}

function wordsOf(member: SyntaxNode): string {
  const tokens = [...attributesOf(member), member].flatMap(({ text }) => tokensOf(text));
  return JSON.stringify(tokens.flatMap(({ kind, text }) => (kind === "comment" ? [] : [text])));
}
