import type { Edit, Span } from "../../../../compiler/problem";
import { isImported } from "../../../../diagnosis/dependencies/foreign-items";
import { renamesOf } from "../../../../diagnosis/dependencies/newer-version";
import type { Site } from "../../../../diagnosis/dependencies/site";
import { isAvailable } from "../../../../project/dependencies/resolution";
import { addImport } from "../../../../syntax/edit-builders";
import { fixRule, type Proposal } from "../../../fix";
import { siteOf } from "../reach";

const SOURCES = { alias: "lists the old name as an alias", changelog: "says so in its changelog" };

/** A dependency has renamed an item, and says so itself. */
export const renamedItem = fixRule({
  name: "renamed-item",
  kinds: ["unknown-name"],
  propose(mistake) {
    const { diagnosis, diagnoses, node } = mistake;
    const { name, nameAt } = diagnosis;
    const site = siteOf(mistake);
    if (!site || !nameAt || diagnoses.gaps.of(diagnosis.problem)?.isCertain) return [];
    return renamesOf(site, diagnosis).flatMap(({ dependency, successors }) => {
      return successors.map(({ name: now, source }): Proposal => {
        const [trait] =
          diagnosis.namespace === "method"
            ? site.dependencies.exports.traitsWith(dependency, now).filter(isAvailable)
            : [];
        const imports =
          trait && !isImported(site, trait, node.startIndex) ? addImport(node, trait.path.join("::")) : [];
        const rival = successors.find((other) => other.name !== now);
        return {
          title: `Change \`${name}\` to its new name \`${now}\``,
          price: "free",
          cost: `${dependency.requirement.package} ${SOURCES[source]}`,
          confidence: "likely",
          restates: true,
          doubt: rival && `\`${rival.name}\` may be what it has become`,
          edits: [...usesOf(site, name, nameAt).map((place): Edit => ({ ...place, text: now })), ...imports],
        };
      });
    });
  },
});

/** A name that is imported changes wherever the file has it first in a path. */
export function usesOf({ code }: Site, name: string, at: Span): Span[] {
  const isImport = code.imports.some((each) => each.name === name && each.path.at(-1)?.start === at.start);
  const uses = isImport ? code.paths.flatMap(({ steps: [first] }) => (first?.text === name ? first.start : [])) : [];
  return [at, ...uses.map((start) => ({ file: at.file, start, end: start + name.length }))];
}
