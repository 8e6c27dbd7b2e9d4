import type { Edit } from "../../../../compiler/problem";
import type { Sources } from "../../../../compiler/sources";
import type { Dependent } from "../../../../project/dependencies/dependencies";
import type { Enabling } from "../../../../project/dependencies/features";
import type { Requirement } from "../../../../project/manifest/manifest";
import { ManifestEditor } from "../../../../project/manifest/manifest-editor";

export function editorOf(sources: Sources, manifest: string): ManifestEditor {
  return new ManifestEditor(manifest, sources.read(manifest) ?? "");
}

/**
 * The entries that could take the features: one, or else one for each platform. Tests get their own entry where there is
 * one. Other code never does, although the check would pass, since it builds the tests too.
 */
export function entriesFor({ dependencies, kind }: Dependent, { dependency }: Enabling): Requirement[] {
  const all = dependencies.filter(({ crate }) => crate === dependency.crate).map(({ requirement }) => requirement);
  const general = all.filter(({ table }) => table[0] !== "target");
  const entry = general.find((each) => each.kind === kind) ?? general[0];
  return entry ? [entry] : all;
}

export function enablingEdits(sources: Sources, dependent: Dependent, enabling: Enabling, entry?: Requirement): Edit[] {
  const taker = entry ?? entriesFor(dependent, enabling)[0];
  const features = enabling.features.filter((feature) => !taker?.features.includes(feature));
  if (!taker || features.length === 0) return [];
  return editorOf(sources, dependent.package.built.manifest).addFeatures(taker, features);
}
