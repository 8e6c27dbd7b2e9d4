// How the user's code gets at an item of a dependency: its import, and its feature.
import type { Edit } from "../../../compiler/problem";
import { isImported } from "../../../diagnosis/dependencies/foreign-items";
import type { Site } from "../../../diagnosis/dependencies/site";
import type { Export } from "../../../project/dependencies/exports";
import { smallestEnabling } from "../../../project/dependencies/features";
import { isAvailable } from "../../../project/dependencies/resolution";
import { featuresText } from "../../../project/dependencies/words";
import { sourceOf } from "../../../syntax/code-trees";
import { addImport } from "../../../syntax/edit-builders";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { Mistake } from "../../fix";
import { enablingEdits } from "./manifest/editing";

export interface Reach {
  edits: Edit[];
  /** Empty, or ", and enable serde's feature `derive`". */
  also: string;
}

export function siteOf({ diagnosis, diagnoses }: Pick<Mistake, "diagnosis" | "diagnoses">): Site | undefined {
  return diagnoses.gaps.sites.of(diagnosis.problem);
}

/** Undefined where no feature can bring the item. */
export function withFeature({ dependent, sites }: Site, found: Export): Reach | undefined {
  if (isAvailable(found)) return { edits: [], also: "" };
  const enabling = smallestEnabling(found.dependency, found.needs);
  const edits = enabling ? enablingEdits(sites.sources, dependent, enabling) : [];
  return enabling && edits.length > 0 ? { edits, also: `, and enable ${featuresText(enabling)}` } : undefined;
}

/** The bare name with its import; or the whole path, where the name means something else in that file. */
export function spelled(site: Site, found: Export, near: SyntaxNode): { text: string; edits: Edit[] } {
  const [name = "", path] = [found.path.at(-1), found.path.join("::")];
  const { dependent, sites, code } = site;
  const hasMacroUse = sites.filesMatching(
    dependent.package,
    new RegExp(`macro_use\\)?\\]\\s*extern crate ${found.dependency.crate};`),
  );
  if (isImported(site, found, near.startIndex) || hasMacroUse.length > 0) return { text: name, edits: [] };
  const isTaken =
    code.imports.some((each) => each.name === name) ||
    new RegExp(`\\b(struct|enum|trait|type) ${name}\\b|::${name}\\b`).test(sourceOf(near));
  const isOld = site.dependencies.editionOf(dependent.package) < 2018;
  return isTaken || isOld ? { text: path, edits: [] } : { text: name, edits: addImport(near, path) };
}
