import type { Edit } from "../../../../compiler/problem";
import { exportsNamed, librariesOf } from "../../../../diagnosis/dependencies/foreign-items";
import type { Site } from "../../../../diagnosis/dependencies/site";
import type { Export } from "../../../../project/dependencies/exports";
import { fileOf, spanOf } from "../../../../syntax/code-trees";
import { insertLineBefore } from "../../../../syntax/edit-builders";
import { attributesOf, baseTypeName, itemsNamed, rootsMentioning } from "../../../../syntax/items";
import { nameOf } from "../../../../syntax/members";
import { closest, descendants, field } from "../../../../syntax/navigation";
import type { SyntaxNode } from "../../../../syntax/syntax-trees";
import { fixRule, type Mistake } from "../../../fix";
import { siteOf, spelled, withFeature } from "../reach";

/** The name under which crates offer the macro that makes a trait's async methods callable through `dyn`. */
const BOXING_MACRO = "async_trait";

/** A macro that rewrites a trait's methods must be on the trait and on each `impl`, and is missing on some. */
export const traitAttribute = fixRule({
  name: "trait-attribute",
  kinds: ["lifetimes-unlike-trait", "not-dyn-compatible", "wrong-signature"],
  propose(mistake) {
    const { node, trees, diagnosis } = mistake;
    const site = siteOf(mistake);
    const trait = traitConcerned(mistake);
    if (!site || !trait) return [];
    const impls = rootsMentioning(trees, trait, node)
      .flatMap((root) => descendants(root, "impl_item"))
      .filter((block) => baseTypeName(field(block, "trait")?.text ?? "") === trait);
    const parts = [...itemsNamed(trees, trait, ["trait_item"], node).slice(0, 1), ...impls].filter(({ text }) =>
      /\basync fn\b/.test(text),
    );
    const written = parts
      .flatMap(attributesOf)
      .flatMap(({ text }) => /^#\[(?:[\w:]+::)?(\w+)(\(.*\))?\]$/s.exec(text)?.slice(1, 3).join("") ?? []);
    const names = [
      ...written,
      ...macrosOnForeignTrait(site, trait),
      ...(diagnosis.kind === "not-dyn-compatible" ? [BOXING_MACRO] : []),
    ];
    const [macro, attribute = ""] =
      names.flatMap((text) => macrosNamed(site, text).map((found) => [found, text] as const))[0] ?? [];
    const reach = macro && withFeature(site, macro);
    if (!macro || !reach) return [];
    const name = macro.path.at(-1) ?? "";
    const lacking = parts.filter(
      (part) => !attributesOf(part).some(({ text }) => new RegExp(`\\b${name}\\b`).test(text)),
    );
    const editsFor = (part: SyntaxNode): Edit[] => {
      const there = site.sites.of({ file: fileOf(part), span: spanOf(part) });
      const { text, edits } = there ? spelled(there, macro, part) : { text: macro.path.join("::"), edits: [] };
      return [...edits, insertLineBefore(part, `#[${attribute.replace(name, text)}]`)];
    };
    const [only, another] = lacking;
    const where = another
      ? `\`${trait}\` and its \`impl\`s`
      : `the ${only?.type === "impl_item" ? "`impl` of" : "trait"} \`${trait}\``;
    const title = `Put \`#[${name}]\` on ${lacking.length === parts.length || !another ? where : `each \`impl\` of \`${trait}\``}${reach.also}`;
    const edits = only ? [...lacking.flatMap(editsFor), ...reach.edits] : [];
    return [{ title, price: "free", cost: "each call boxes its future", confidence: "likely", edits }];
  },
});

function traitConcerned({ diagnosis, node, trees }: Mistake): string | undefined {
  if (diagnosis.kind !== "not-dyn-compatible")
    return baseTypeName(field(closest(node, "impl_item"), "trait")?.text ?? "") || undefined;
  const named = [
    ...(closest(node, "dynamic_type", "let_declaration", "parameter", "function_item") ?? node).text.matchAll(
      /\bdyn\s+(?:\w+::)*(\w+)/g,
    ),
  ];
  const traits = named.flatMap(([, name = ""]) => itemsNamed(trees, name, ["trait_item"], node));
  return nameOf(traits.find(({ text }) => /\basync fn\b/.test(text))) || undefined;
}

function macrosOnForeignTrait(site: Site, trait: string): string[] {
  const libraries = librariesOf(site);
  return libraries
    .flatMap((library) => library.itemsNamed(trait))
    .flatMap(({ kind, words = [] }) => (kind === "trait" ? words : []));
}

/** @param attribute perhaps with arguments */
function macrosNamed(site: Site, attribute: string): Export[] {
  return exportsNamed(site, attribute.replace(/\(.*/s, "")).filter(({ item }) => item.kind === "attribute");
}
