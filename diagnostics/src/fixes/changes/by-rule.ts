import type { Edit } from "../../compiler/problem";
import type { Diagnosis } from "../../diagnosis/diagnosis";
import { escapePattern } from "../../syntax/items";
import { startOfPath } from "../../syntax/loose/expressions";
import { closest } from "../../syntax/navigation";
import { spanOf } from "../../syntax/code-trees";
import type { FixRule } from "../fix";
import { missingArms } from "../rules/scaffolds/missing-arms";
import { missingItems } from "../rules/scaffolds/missing-items";
import { asRewrites, between, type Mender, type Scene } from "./mending";

function editsBy(rule: FixRule, diagnosis: Diagnosis, { diagnoses, trees }: Scene): Edit[] {
  return rule.propose({ diagnosis, diagnoses, trees })[0]?.edits ?? [];
}

/** An arm for a new variant, or a stub for a trait's new item. */
export const mendMember: Mender<"added"> = ({ token, diagnosis }, { now }, scene) => {
  if (!diagnosis) return [];
  const { code } = scene.comparison;
  const match = closest(scene.trees.nodeAt(token), "match_expression");
  const variants = scene.comparison.outlines.of(now.at.file).filter(({ owner }) => owner === now.owner);
  const arms = match && now.kind === "variant" ? code.tokensAt(spanOf(match)) : [];
  const sibling = arms.find(
    ({ text, start }) => start >= (diagnosis.at?.end ?? 0) && variants.some(({ name }) => name === text),
  );
  // The compiler spells the path in its own way, which may mean nothing here.
  const path = sibling && code.textOf(between(sibling, startOfPath(sibling).start, sibling.start));
  const printed = new RegExp(`(\\w+::)*${escapePattern(now.owner?.name ?? "")}::`, "g");
  const edits = editsBy(now.kind === "variant" ? missingArms : missingItems, diagnosis, scene).map((edit) =>
    path ? { ...edit, text: edit.text.replace(printed, () => path) } : edit,
  );
  return [
    {
      aspect: "member",
      at: token,
      options: edits.length > 0 ? [{ rewrites: asRewrites(edits), isScaffold: true }] : [],
    },
  ];
};
