import { isImported, itemsFor, leadsTo, traitsWith } from "../../../../diagnosis/dependencies/foreign-items";
import type { Site } from "../../../../diagnosis/dependencies/site";
import { innerType } from "../../../../diagnosis/causes/shared-facts";
import type { Export } from "../../../../project/dependencies/exports";
import { isAvailable } from "../../../../project/dependencies/resolution";
import { addImport } from "../../../../syntax/edit-builders";
import { closest } from "../../../../syntax/navigation";
import { FREE } from "../../../costs";
import { fixRule, type Mistake, type Proposal } from "../../../fix";
import { siteOf, withFeature } from "../reach";

const MOST_IMPORTS = 4;

type NameMistake = Mistake<"unknown-name" | "misused-name" | "unmet-bound" | "private-item">;

/** An item or an extension trait of a dependency is not imported. The compiler knows only crates that the code names somewhere. */
export const foreignImport = fixRule({
  name: "foreign-import",
  kinds: ["unknown-name", "misused-name", "unmet-bound", "private-item"],
  propose(mistake) {
    const { diagnosis, diagnoses, node } = mistake;
    const site = siteOf(mistake);
    if (!site || closest(node, "use_declaration") || diagnoses.gaps.of(diagnosis.problem)?.isCertain) return [];
    const method = methodOf(mistake);
    const isName = diagnosis.kind === "unknown-name" || diagnosis.kind === "misused-name";
    const all = (isName && method === undefined ? itemsFor(site, diagnosis) : traitsWith(site, method ?? "")).filter(
      (found) => !found.isDiscouraged && !isImported(site, found, node.startIndex),
    );
    const available = all.filter(isAvailable);
    const offered = importsOffered(mistake).map((path) => path.split("::"));
    const unoffered = available.filter((found) => !offered.some((path) => leadsTo(site, path, found)));
    const gated = available.length + offered.length === 0 ? all.filter((found) => isWorthBuilding(found, mistake)) : [];
    const [only, another] = method === undefined ? [] : available;
    const isOnly = only && !another && offered.every((path) => leadsTo(site, path, only));
    return [
      ...(isOnly ? preludeWith(site, only, mistake) : []),
      ...[...unoffered, ...gated].slice(0, MOST_IMPORTS).flatMap((found): Proposal[] => {
        const [path, reach] = [found.path.join("::"), withFeature(site, found)];
        const edits = addImport(node, path);
        return reach && edits.length > 0
          ? [{ title: `Import \`${path}\`${reach.also}`, ...FREE, edits: [...edits, ...reach.edits] }]
          : [];
      }),
    ];
  },
});

function methodOf({ diagnosis, node }: NameMistake): string | undefined {
  if (diagnosis.kind === "unmet-bound") return diagnosis.demand.by === "method" ? diagnosis.demand.name : undefined;
  if (diagnosis.kind === "private-item") return node.type === "field_identifier" ? node.text : undefined;
  const isMember = diagnosis.kind === "unknown-name" && /^(method|associated-item|variant)$/.test(diagnosis.namespace);
  return isMember ? diagnosis.name : undefined;
}

/** A feature costs a build, so it is tried only for the crate's own types, for what is awaited, and for a name of its own. */
function isWorthBuilding({ dependency, item }: Export, { diagnosis, node }: NameMistake): boolean {
  if (diagnosis.kind !== "unknown-name") return false;
  const { owner } = diagnosis;
  if (!owner) return item.kind !== "module" && item.kind !== "function";
  const isAwaited = closest(node, "call_expression")?.parent?.type === "await_expression";
  const isOwnType = dependency.package?.family.some((member) => member.defines(innerType(owner).name, "type"));
  return isAwaited || (isOwnType ?? false);
}

function importsOffered({ diagnosis }: NameMistake): string[] {
  const edits = diagnosis.problem.suggestions.flatMap((suggestion) => suggestion.edits);
  return edits.flatMap(({ text }) => /^\s*use ([\w:#]+);/.exec(text)?.[1] ?? []);
}

/** Traits that lie deep in a crate with a prelude are meant to be imported together: one is rarely enough. */
function preludeWith(site: Site, trait: Export, { node }: NameMistake): Proposal[] {
  const { crate } = trait.dependency;
  const isInPrelude = trait.path.length > 2 && leadsTo(site, [crate, "prelude", trait.item.name], trait);
  const edits = isInPrelude ? addImport(node, `${crate}::prelude::*`) : [];
  return [
    {
      title: `Import \`${crate}::prelude::*\`, which has \`${trait.item.name}\``,
      ...FREE,
      confidence: "likely",
      edits,
    },
  ];
}
