import { exportsNamed, librariesOf } from "../../../../diagnosis/dependencies/foreign-items";
import type { Site } from "../../../../diagnosis/dependencies/site";
import type { Found } from "../../../../project/dependencies/resolution";
import { documentationOf } from "../../../../project/dependencies/source-text";
import { insertLineBefore } from "../../../../syntax/edit-builders";
import { attributesOf, derivesOf, itemBelow, TYPE_ITEMS, typeDefinition } from "../../../../syntax/items";
import { nameOf } from "../../../../syntax/members";
import { closest, field } from "../../../../syntax/navigation";
import type { SyntaxNode } from "../../../../syntax/syntax-trees";
import { typesWithin } from "../../../../syntax/type-queries";
import { fixRule, type Mistake } from "../../../fix";
import { siteOf } from "../reach";

const MOST_ATTRIBUTES = 3;

/**
 * A derive treats a field as a plain value, and the field's type has another trait of the same crate. That trait's
 * documentation names the helper attribute that tells the derive so.
 */
export const fieldAttribute = fixRule({
  name: "field-attribute",
  kinds: ["unmet-bound"],
  propose(mistake) {
    const member = fieldAt(mistake.node);
    const site = member && siteOf(mistake);
    const holder = closest(member, ...TYPE_ITEMS);
    if (!member || !site || !holder) return [];
    const derives = derivesOf(holder)
      .flatMap((name) => exportsNamed(site, name))
      .filter(({ item }) => item.kind === "derive");
    const helpers = derives.flatMap(({ item }) => item.words ?? []);
    const libraries = derives.flatMap(({ dependency }) => dependency.package?.family ?? []);
    const traits = traitsOfLacking(site, mistake).flatMap((name) =>
      libraries.flatMap((library) =>
        library
          .itemsNamed(name)
          .flatMap((item): Pick<Found, "package" | "item">[] =>
            item.kind === "trait" ? [{ package: library, item }] : [],
          ),
      ),
    );
    // Those in its prose are about the trait. Those in its examples may be about anything.
    const mentioned = traits.flatMap((trait) => documentationOf(trait).match(/(?<=`)#\[\w+\(\w+\)\](?=[ `])/g) ?? []);
    const present = attributesOf(member).map(({ text }) => text);
    return [...new Set(mentioned)]
      .filter((attribute) => helpers.includes(/\w+/.exec(attribute)?.[0] ?? "") && !present.includes(attribute))
      .slice(0, MOST_ATTRIBUTES)
      .map((attribute) => ({
        title: `Mark \`${nameOf(member)}\` with \`${attribute}\``,
        price: "free",
        cost: "the derive uses the trait that the field's type has",
        confidence: "likely",
        edits: [insertLineBefore(member, attribute)],
      }));
  },
});

/** The error may be at the field, or at one of its attributes or comments. */
function fieldAt(node: SyntaxNode): SyntaxNode | null {
  const next = itemBelow(closest(node, "field_declaration", "attribute_item", "line_comment"));
  return next?.type === "field_declaration" && field(next, "name") ? next : null;
}

/** Those that it derives, if it is the user's, or those that its crate implements for it. */
function traitsOfLacking(site: Site, { diagnosis, trees, node }: Mistake<"unmet-bound">): string[] {
  const [name = ""] = typesWithin(diagnosis.type).map((type) => type.name);
  const own = typeDefinition(trees, name, node);
  if (own) return derivesOf(own);
  const homes = librariesOf(site).filter((library) => library.mentions(name));
  return homes.flatMap(({ items }) =>
    items.flatMap((item) => (item.kind === "impl" && item.owner === name ? item.name : [])),
  );
}
