import type { Edit } from "../../../../compiler/problem";
import { isImported, librariesOf, traitsWith } from "../../../../diagnosis/dependencies/foreign-items";
import { packageFor } from "../../../../diagnosis/dependencies/missing-package";
import type { Site } from "../../../../diagnosis/dependencies/site";
import type { Export } from "../../../../project/dependencies/exports";
import { fileOf, spanOf } from "../../../../syntax/code-trees";
import { addDerives, addImport } from "../../../../syntax/edit-builders";
import { attributesOf, derivesOf, itemBelow, TYPE_ITEMS, typeDefinition } from "../../../../syntax/items";
import { nameOf } from "../../../../syntax/members";
import { closest, descendants } from "../../../../syntax/navigation";
import type { SyntaxNode } from "../../../../syntax/syntax-trees";
import { fixRule, type Mistake, type Proposal } from "../../../fix";
import { GAINS_TRAIT, isBuiltInDerive, typesReachedFrom } from "../../traits/derives";
import { dependencyProposals } from "../manifest/add-dependency";
import { siteOf, spelled, withFeature } from "../reach";
import { derivesGiving, derivesWithHelper, lacksIn, type Lack } from "./wanted-derives";

const MOST_LACKS = 8;

/** One of the user's types lacks a derive that a dependency has. The fix brings its import and its feature too. */
export const foreignDerive = fixRule({
  name: "foreign-derive",
  kinds: ["unmet-bound", "wrong-operands", "unknown-name"],
  propose(mistake) {
    const { diagnosis, diagnoses, node, trees } = mistake;
    const site = siteOf(mistake);
    if (!site || diagnoses.gaps.of(diagnosis.problem)?.isCertain) return [];
    if (diagnosis.kind === "unknown-name" && diagnosis.namespace === "attribute")
      return forHelper(site, diagnosis.name, mistake);
    const lacks = lacksIn(site, diagnosis).filter(({ trait }) => !isBuiltInDerive(trait));
    return lacks
      .flatMap((lack) => {
        const item = typeDefinition(trees, lack.type, node);
        return item ? { lack, item } : [];
      })
      .slice(0, MOST_LACKS)
      .flatMap(({ lack, item }) => {
        const home = siteAt(site, item);
        const derives = home ? derivesGiving(home, lack.trait) : [];
        if (home && derives.length === 0) return fromAbsentCrate(home, lack, item);
        return derives.flatMap((derive) => deriving(site, derive, item, mistake, lack));
      });
  },
});

/** A helper attribute stands without its derive. Where several derives have it, the other errors tell which is missing. */
function forHelper(site: Site, helper: string, mistake: Mistake): Proposal[] {
  const item = closest(itemBelow(closest(mistake.node, "attribute_item")), ...TYPE_ITEMS);
  if (!item) return [];
  const derives = derivesWithHelper(site, helper);
  const lacked = mistake.diagnoses
    .ofKind("unmet-bound", "unknown-name")
    .flatMap((other) => lacksIn(site, other))
    .flatMap(({ type, trait }) => (type === nameOf(item) ? derivesGiving(site, trait) : []));
  const asked = derives.filter((derive) => lacked.some((other) => other.item === derive.item));
  const unused = derives.filter((derive) => isImported(site, derive, item.startIndex) && !isDerivedIn(item, derive));
  const likeliest = [asked, unused, derives].find((some) => some.length > 0) ?? [];
  return likeliest.flatMap((derive) => {
    const rival = likeliest === asked ? undefined : likeliest.find((other) => other !== derive);
    const doubt = rival && `\`${rival.item.name}\` has \`#[${helper}]\` too, and may be what was meant`;
    return deriving(site, derive, item, mistake).map((proposal) => ({ ...proposal, doubt }));
  });
}

/** For the type alone, and then for the user's types in its fields too, which only some derives need. */
function deriving(
  site: Site,
  derive: Export,
  item: SyntaxNode,
  { trees, diagnosis, node }: Mistake,
  lack?: Lack,
): Proposal[] {
  const name = derive.path.at(-1) ?? "";
  const home = siteAt(site, item);
  const reach = home && withFeature(home, derive);
  if (!home || !reach || derivesOf(item).includes(name)) return [];
  const editsFor = (type: SyntaxNode): Edit[] => {
    const there = siteAt(site, type);
    if (there?.dependent.package !== home.dependent.package) return [];
    const { text, edits } = spelled(there, derive, type);
    return [...edits, ...addDerives(type, [text])];
  };
  const method = diagnosis.kind === "unknown-name" ? diagnosis.name : "";
  const trait = traitsWith(site, method).find(
    (each) => each.item.name === lack?.trait && !isImported(site, each, node.startIndex),
  );
  const isBroughtAlong = trait?.path.join() === derive.path.join() && fileOf(item) === fileOf(node);
  const always = [...reach.edits, ...(trait && !isBroughtAlong ? addImport(node, trait.path.join("::")) : [])];
  const inner = typesReachedFrom([item], [name], trees).slice(1);
  const doubt =
    lack && isInvented(home, derive, lack, item)
      ? `\`${derive.dependency.crate}\` decides what \`${lack.trait}\` does for it`
      : undefined;
  const proposal = (types: SyntaxNode[], others: string): Proposal => ({
    title: `Derive \`${name}\` for \`${nameOf(item)}\`${others}${reach.also}`,
    ...GAINS_TRAIT,
    confidence: "likely",
    doubt,
    edits: [...types.flatMap(editsFor), ...always],
  });
  return [
    proposal([item], ""),
    ...(inner.length > 0
      ? [proposal([item, ...inner], ` and the ${inner.length === 1 ? "type" : `${inner.length} types`} in it`)]
      : []),
  ];
}

/** A trait of the standard library, such as `Display`, is mostly written by hand. A derive is meant only where the code shows it. */
function isInvented(site: Site, derive: Export, lack: Lack, item: SyntaxNode): boolean {
  const isItsTrait =
    !/^(std|core)$/.test(lack.crate ?? "") && librariesOf(site).some((library) => library.defines(lack.trait, "trait"));
  const attributes = [...attributesOf(item), ...descendants(item, "attribute_item")].map(
    ({ text }) => /\w+/.exec(text)?.[0] ?? "",
  );
  const hasHelper = attributes.some((name) => derive.item.words?.includes(name));
  return !isItsTrait && !hasHelper && !isImported(site, derive, item.startIndex);
}

/** The trait comes through another dependency, and the crate that has its derive is none yet. */
function fromAbsentCrate(site: Site, { trait, crate }: Lack, item: SyntaxNode): Proposal[] {
  const gap = crate ? packageFor(site, crate) : undefined;
  if (!gap || gap.source.from === "registry" || derivesOf(item).includes(trait)) return [];
  return dependencyProposals(gap, site.sites, ["derive"]).map(({ edits, cost }) => ({
    title: `Derive \`${trait}\` for \`${nameOf(item)}\`, and add \`${crate}\` to Cargo.toml`,
    price: "signature",
    cost,
    edits: [...addDerives(item, [`${crate}::${trait}`]), ...edits],
  }));
}

/** A type of another package has that package's dependencies. */
function siteAt(site: Site, node: SyntaxNode): Site | undefined {
  const there = site.sites.of({ file: fileOf(node), span: spanOf(node) });
  const isSameCrate = there?.dependent.package === site.dependent.package && fileOf(node) === site.code.file;
  return isSameCrate && there.dependent.kind === "normal" && site.dependent.ownLibrary ? site : there;
}

function isDerivedIn(item: SyntaxNode, { path }: Export): boolean {
  return descendants(item.tree.rootNode, ...TYPE_ITEMS).some((type) => derivesOf(type).includes(path.at(-1) ?? ""));
}
