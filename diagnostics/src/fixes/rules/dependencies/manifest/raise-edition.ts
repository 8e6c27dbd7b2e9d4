import { dependenciesOf } from "../../../../project/dependencies/dependencies";
import { editorOf } from "./editing";
import { gapRule } from "./gap-rule";

/** Whoever left the edition out did not mean 2015. This one is the latest that changes little in older code. */
const USUAL = 2021;

/** The code is written for a later edition. Whether that changes what other code means is the standing's to say. */
export const raiseEdition = gapRule("old-edition", (gap, { diagnoses, trees: { sources } }) => {
  const { manifest, built } = gap.dependent.package;
  const workspace = manifest.edition === "inherited" ? dependenciesOf(sources)?.host.workspace : undefined;
  const editor = editorOf(sources, workspace ?? built.manifest);
  const needs = Math.max(gap.needs, ...diagnoses.gaps.like(gap).map((other) => other.needs));
  return [...new Set([gap.isWritten ? needs : Math.max(needs, USUAL), needs])].map((edition) => ({
    title: `Set the ${workspace ? "workspace's " : ""}edition to ${edition}`,
    price: "free",
    cost: `all code of ${workspace ? "the members that inherit it" : "the package"} is read as Rust ${edition}`,
    confidence: "likely",
    edits: editor.setEdition(workspace ? ["workspace", "package"] : ["package"], edition),
  }));
});
